import type { LifecycleState, RevealState } from '../machine/types';
import type { Vocabulary } from '../shared/option';
import type { Claim } from './claim';
import type { Restraint } from './effects/types';
import type { Exemption } from './exemption';
import type { RevealOptions } from './options/types';

/** How the reader comes to have seen an element that has not been revealed. */
export type Sighting = 'painted' | 'initial' | 'twin' | 'replacement';

/** One element. Each engine keeps fields of its own beside these. */
export interface Item extends Claim {
  element: Element;
  source: Source;
  state: LifecycleState;
  /** Why it is visible without having played, or played with less movement. */
  reason?: Exemption | Sighting | Restraint | undefined;
}

/** The call (`reveal`, `revealGroup` or `scan`) that some items belong to. */
export interface Source {
  engine: Engine;
  items: Set<Item>;
  optionsOf(element: Element): RevealOptions;
  /** Items with the same group stagger together. */
  groupOf(element: Element): unknown;
  /** The page's address when its latest item came, which tells a replacement from a new page. */
  address?: string;
  isPaused?: boolean;
  onState?(state: RevealState, element: Element): void;
}

/** `ADD` is for an item that is new, or may have moved. `UPDATE` says that its options changed. */
export type Command = 'ADD' | 'UPDATE' | 'SHOW' | 'RESET' | 'DESTROY';

/** What runs a source's items. */
export interface Engine {
  /** For warnings, so the production build has none. */
  vocabulary: Vocabulary | false;
  /** What follows `data-reveal-` in each attribute that is an option. */
  attributeNames: readonly string[];
  /** The option behind one of those, if it can have another name. */
  optionFor?(attributeName: string): string;
  command(item: Item, type: Command): void;
  /** Catches up after an item's source was paused or resumed. */
  syncPause?(item: Item): void;
}
