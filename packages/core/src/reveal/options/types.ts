import type { Margin, ReadingCallback, Sensor } from '../../sensor/types';
import type { Easing, Effect } from '../effects/types';

type Edge = 'top' | 'center' | 'bottom';

/** The element's edge, then the line of the root that it must pass. */
export type AnchorPlacement = `${Edge}-${Edge}`;

/** What becomes of an element that is on screen when it is set up. */
export type Initial = 'auto' | 'show' | 'animate' | 'load';

export interface RevealOptions {
  /** A preset name, a start pose, `{ from, to? }`, keyframes, an imported effect, or `false` for state only. @default 'fade-up' */
  effect?: Effect | undefined;
  /** Further effects by name, for use in `effect` and in markup. */
  effects?: Record<string, Effect> | undefined;
  /** In ms, or a time such as `'0.5s'`. @default 600 */
  duration?: number | string | undefined;
  /** In ms, or `[min, max]` for a random one. @default 0 */
  delay?: number | string | readonly [min: number, max: number] | undefined;
  /** Any CSS easing, a Bézier's four numbers, or a name such as `'ease-out-back'`. @default 'ease-out' */
  easing?: Easing | undefined;
  /** How far a preset travels, in px or any CSS length. @default 24 */
  distance?: number | string | undefined;
  /** Ms between the items of one call or group that enter together. The total is capped. @default 0 */
  stagger?: number | string | undefined;
  /** For a group: a selector for the descendants to reveal, now and later, in place of its children. */
  select?: string | undefined;
  /** The scroller to measure against, or a selector. `null` is the top-level viewport. @default the element's own viewport */
  root?: Element | Document | string | null | undefined;
  /** Grows the root, or shrinks it with negative values. @default 0 */
  rootMargin?: Margin | undefined;
  /** How much must be in view, 0 to 1, as a share of the smaller of element and root. @default 0 */
  threshold?: number | string | undefined;
  /** Triggers this many px further in. @default 0 */
  offset?: number | string | undefined;
  /** Another element, or a selector, whose position is the trigger. */
  anchor?: Element | string | null | undefined;
  /** Which edge of the anchor must pass which line of the root. @default 'top-bottom' */
  anchorPlacement?: AnchorPlacement | undefined;
  /** `false` resets the element once it is out of sight, so that it plays again. @default true */
  once?: boolean | undefined;
  /** With `once: false`, `'before'` resets only on scrolling back before the element. @default 'any' */
  reset?: 'any' | 'before' | undefined;
  /** With `once: false`, plays backwards on crossing the trigger line. @default false */
  exit?: boolean | undefined;
  /** For elements on screen at the start. `'auto'` animates only those not painted yet; `'load'` plays from entrance.css, before any script. @default 'auto' */
  initial?: Initial | undefined;
  /** Shows the element without motion: a boolean, a media query or a function. Live. @default false */
  disabled?: boolean | string | ((element: Element) => boolean) | undefined;
  /** Options that apply while a media query matches. Later queries win. Live. */
  media?: Record<string, Omit<RevealOptions, 'media'>> | undefined;
  /** Class names to set in each state. The reveal waits for the CSS animations that they start. */
  classes?: Partial<Record<'hidden' | 'animating' | 'shown', string>> | undefined;
  /** The element passed its trigger. Also the bubbling event `reveal:enter`. */
  onEnter?: ReadingCallback | undefined;
  /** It left again. Also the bubbling event `reveal:leave`. */
  onLeave?: ReadingCallback | undefined;
  /** Its reveal began, with or without motion. Also the bubbling event `reveal:start`. */
  onStart?: ReadingCallback | undefined;
  /** Its reveal ended, with or without motion. Also the bubbling event `reveal:finish`. */
  onFinish?: ReadingCallback | undefined;
  /** It is hidden again. Also the bubbling event `reveal:reset`. */
  onReset?: ReadingCallback | undefined;
  /** Another source of readings. @default the observer sensor */
  sensor?: Sensor | undefined;
}
