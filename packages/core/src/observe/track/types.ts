import type { ProgressRange } from '../../sensor/scroll/range';
import type { Reading, ReadingCallback } from '../../sensor/types';

/** What progress is measured against. */
export interface ProgressOptions {
  /** The scroller, or a selector. A document or `null` is the page. @default the nearest scroller */
  root?: Element | Document | string | null | undefined;
  /** The axis of scrolling. Progress runs from the scroller's logical start. @default 'y' */
  axis?: 'x' | 'y' | undefined;
  /**
   * What runs from 0 to 1: a part of the passage as in CSS `animation-range`, such as `'entry'` or
   * `['entry 0%', 'cover 50%']`, or `'scroll'` for the scroller's whole length. @default 'cover'
   */
  range?: ProgressRange | undefined;
  /** Narrows the range to what scrolling can reach, so a hero starts at 0 and a footer ends at 1. @default false */
  clamp?: boolean | undefined;
}

export interface TrackOptions extends ProgressOptions {
  /** The least ms between calls of `onProgress`. The last reading always arrives. @default 0 */
  throttle?: number | string | undefined;
  /** `false` holds readings back until the first scroll. @default true */
  triggerOnLoad?: boolean | undefined;
  /** Writes progress to a custom property of the element: `true` for `--reveal-progress`, or a name. @default false */
  cssVariable?: boolean | `--${string}` | undefined;
  /** It came into its scroller's view. */
  onEnter?: ReadingCallback | undefined;
  /** The reading changed. Called on each frame while it moves in view. */
  onProgress?: ReadingCallback | undefined;
  /** It went out of view. Never called before `onEnter`. */
  onLeave?: ReadingCallback | undefined;
}

export interface TrackHandle {
  /** The latest reading; `undefined` until there is one. */
  readonly reading: Reading | undefined;
  /** Merges options in, or replaces them with what a function returns. Measures afresh only if it must. */
  update(options: TrackOptions | ((current: TrackOptions) => TrackOptions)): void;
  /** Stops tracking and removes the custom property. Safe to call twice. */
  destroy(): void;
}
