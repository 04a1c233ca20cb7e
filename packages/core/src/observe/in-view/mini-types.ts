import type { Reading } from '../../sensor/types';
import type { InViewHandle, InViewOptions } from './types';

/** What the small `inView` knows about an element at one moment. */
export type InViewReading = Pick<Reading, 'inView' | 'ratio' | 'entry'>;

type Callback<Result = void> = (element: Element, reading: InViewReading) => Result;

export interface MiniInViewOptions extends Pick<InViewOptions, 'once' | 'skip' | 'initialInView'> {
  /** The scroller to measure against. `null` is always the top-level viewport. */
  root?: Element | Document | null | undefined;
  /** Grows the root, or shrinks it with negative values: 1 to 4 lengths, each in px or %. @default '0px' */
  rootMargin?: string | undefined;
  /** How much must be in view, as a share of the smaller of element and root. With a list, each one crossed is a change. @default 0 */
  threshold?: number | readonly number[] | undefined;
  /** It came into view, went out, or crossed a threshold. Not called for one that starts out of view. */
  onChange?: Callback | undefined;
  /** It came into view. May return a clean-up, which runs when it leaves or on `destroy()`. */
  onEnter?: Callback<unknown> | undefined;
  /** It went out of view. Never called before `onEnter`. */
  onLeave?: Callback | undefined;
  /** The first measurement arrived, in view or not. */
  onMeasure?: Callback | undefined;
}

export interface MiniInViewHandle extends Pick<InViewHandle, 'inView' | 'destroy'> {
  /** The latest reading; `undefined` until it is measured. */
  readonly reading: InViewReading | undefined;
  /** Merges options in, or replaces them with what a function returns. Observes afresh only if it must. */
  update(options: MiniInViewOptions | ((current: MiniInViewOptions) => MiniInViewOptions)): void;
}
