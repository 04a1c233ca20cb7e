import type { LifecycleEvent, LifecycleState, StartLifecycle } from '../machine/types';
import type { RevealOptions, RevealState } from './types';

/** The call (`reveal`, `revealGroup` or `scan`) that some items belong to. */
export interface Source {
  start: StartLifecycle;
  items: Set<Item>;
  optionsOf(element: Element): RevealOptions;
  /** Items with the same group stagger together. */
  groupOf(element: Element): unknown;
  paused?: boolean;
  onState?(state: RevealState, element: Element): void;
}

/** One element. A page may have many thousands, so all that only a nearby one needs is in `live`. */
export interface Item {
  element: Element;
  source: Source;
  state: LifecycleState;
  /** Known not to have been painted yet. */
  fresh: boolean;
  /** Its distance from the viewport when last measured (-1: never), and the page's travel then. */
  gap: number;
  at: number;
  live: LiveItem | undefined;
}

/** An item that has an actor and is observed. */
export interface LiveItem {
  /** Takes the item's options and conditions afresh. */
  refresh(): void;
  send(type: LifecycleEvent['type']): void;
  /** Whether it is in sight or in mid-play, and so has more to report wherever it is now. */
  isBusy(): boolean;
  /** Catches up after the source was paused or resumed. */
  syncPause(): void;
  /** Lets go of the actor, the sensor and any waiting look. */
  sleep(): void;
}

export const items = new WeakMap<Element, Item>();

export const publicState = (state: LifecycleState): RevealState =>
  state === 'bypassed' ? 'shown' : state;
