import type { Margin, Reading, ReadingCallback } from '../../sensor/types';

export interface InViewOptions {
  /** The scroller to measure against, or a selector. `null` is always the top-level viewport. */
  root?: Element | Document | string | null | undefined;
  /** Grows the root, or shrinks it with negative values. @default 0 */
  rootMargin?: Margin | undefined;
  /** Like `rootMargin`, but also for the scrollers around the element. Replaces `rootMargin`. */
  scrollMargin?: Margin | undefined;
  /** How much must be in view, as a share of the smaller of element and root. With a list, each one crossed is a change. @default 0 */
  threshold?: number | string | readonly (number | string)[] | undefined;
  /** Stops observing once the element has been in view. @default false */
  once?: boolean | undefined;
  /** Pauses observing, and keeps the last value. @default false */
  skip?: boolean | undefined;
  /** What `inView` is until the first measurement. If true from the start, being out of view is a change. */
  initialInView?: boolean | undefined;
  /** What `inView` is in a browser with no IntersectionObserver. @default true */
  fallbackInView?: boolean | undefined;
  /** Also requires that nothing covers or fades the element, where the browser can tell. @default false */
  trackVisibility?: boolean | undefined;
  /** The least ms between readings with `trackVisibility`; 100 or more. @default 100 */
  delay?: number | string | undefined;
  /** Ms in view, with the page visible, before it counts. @default 0 */
  dwell?: number | string | undefined;
  /** It came into view, went out, or crossed a threshold. Not called for one that starts out of view. */
  onChange?: ReadingCallback | undefined;
  /** It came into view. May return a clean-up, which runs when it leaves or on `destroy()`. */
  onEnter?: ReadingCallback<unknown> | undefined;
  /** It went out of view. Never called before `onEnter`. */
  onLeave?: ReadingCallback | undefined;
  /** The first measurement arrived, in view or not. */
  onMeasure?: ReadingCallback | undefined;
}

export interface InViewHandle {
  /** Whether the element is in view. Until it is measured: `initialInView`, or `undefined`. */
  readonly inView: boolean | undefined;
  /** The latest reading; `undefined` until it is measured. */
  readonly reading: Reading | undefined;
  /** Merges options in, or replaces them with what a function returns. Observes afresh only if it must. */
  update(options: InViewOptions | ((current: InViewOptions) => InViewOptions)): void;
  /** Stops observing and runs any clean-up. Safe to call twice. */
  destroy(): void;
}
