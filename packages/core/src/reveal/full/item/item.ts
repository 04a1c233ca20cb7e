import type { LifecycleState, RevealState, StartLifecycle } from '../../../machine/types';
import type { Exemption } from '../../exemption';
import type { RevealOptions } from '../../options/types';
import type { Restraint } from '../effects/motion';
import type { Live } from './live';

/** The call (`reveal`, `revealGroup` or `scan`) that some items belong to. */
export interface Source {
  startLifecycle: StartLifecycle;
  items: Set<Item>;
  optionsOf(element: Element): RevealOptions;
  /** Items with the same group stagger together. */
  groupOf(element: Element): unknown;
  isPaused?: boolean;
  onState?(state: RevealState, element: Element): void;
}

/** How the reader comes to have seen an element that has not been revealed. */
export type Sighting = 'painted' | 'initial' | 'twin';

/** One element. A page may have many thousands, so all that only a nearby one needs is in `live`. */
export interface Item {
  element: Element;
  source: Source;
  state: LifecycleState;
  /** Why it is visible without having played, or played with less movement. */
  reason: Exemption | Sighting | Restraint | undefined;
  /** Known not to have been painted yet. */
  isFresh: boolean;
  /** Its distance from the viewport when last measured, and the page's travel then. */
  gap: number | undefined;
  travel: number;
  live: Live | undefined;
}

export const items = new WeakMap<Element, Item>();

/** Where `./debug` finds the items. A global, so that it finds those of every copy of the package. */
export interface ItemsHost {
  __sightlineItems?: Set<WeakMap<Element, Item>>;
}

export function createItem(element: Element, source: Source, isFresh: boolean): Item {
  const host = globalThis as ItemsHost;
  host.__sightlineItems ??= new Set();
  host.__sightlineItems.add(items);
  return {
    element,
    source,
    state: 'hidden',
    reason: undefined,
    isFresh,
    gap: undefined,
    travel: 0,
    live: undefined,
  };
}
