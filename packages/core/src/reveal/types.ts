import type { RevealState } from '../machine/types';
import type { RevealOptions } from './options/types';

/** One element, several, or a selector. */
export type RevealTarget = Element | Iterable<Element> | string | null | undefined;

export interface RevealHandle<Options = RevealOptions> {
  /** The element's state. For several: the first of animating, resetting, hidden and shown that any has. */
  readonly state: RevealState;
  /** Hears each change of each element's state. Returns a function that stops it. */
  subscribe(listener: (state: RevealState, element: Element) => void): () => void;
  /** Merges options in, or replaces them with what a function returns. Nothing replays. */
  update(options: Options | ((current: Options) => Options)): void;
  /** Reveals now, wherever the element is. */
  show(): void;
  /** Hides again. An element that is still in view plays again, unless it is paused. */
  reset(): void;
  /** Holds triggers back, and freezes any running animation. */
  pause(): void;
  /** Ends a pause, and catches up with where the element is now. */
  resume(): void;
  /** Shows the content and releases everything. Safe to call twice. */
  destroy(): void;
}

export interface ScanHandle {
  /** Stops watching, shows the content and releases everything. */
  destroy(): void;
}
