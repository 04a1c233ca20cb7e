import type { AnchorPlacement, Easing, RevealOptions } from '../../entries/lite';

/** The options of AOS 2 and 3, and three of Sightline's own. */
export interface AosOptions {
  /** Triggers this many px further in. @default 120 */
  offset?: number | undefined;
  /** In ms. @default 0 */
  delay?: number | undefined;
  /** In ms. @default 400 */
  duration?: number | undefined;
  /** An AOS easing name, or any CSS easing. @default 'ease' */
  easing?: Easing | undefined;
  /** Stays revealed on scrolling back. @default false */
  once?: boolean | undefined;
  /** Also hides on scrolling past. No effect with `once`. @default false */
  mirror?: boolean | undefined;
  /** Which edge of the element must pass which line of the viewport. @default 'top-bottom' */
  anchorPlacement?: AnchorPlacement | undefined;
  /** Turns it off: always, by user agent, or when a function returns `true`. @default false */
  disable?: boolean | 'phone' | 'tablet' | 'mobile' | (() => boolean) | undefined;
  /** Reveals wait for this event: `load` on the window, any other on the document. @default 'DOMContentLoaded' */
  startEvent?: string | undefined;
  /** The class of a prepared element. @default 'aos-init' */
  initClassName?: string | false | null | undefined;
  /** The class of a revealed element. @default 'aos-animate' */
  animatedClassName?: string | false | null | undefined;
  /** Also sets the words of `data-aos` as classes while revealed. @default false */
  useClassNames?: boolean | undefined;
  /** Leaves it to `refreshHard()` to find new elements. @default false */
  disableMutationObserver?: boolean | undefined;
  /** Accepted and ignored: nothing is throttled. */
  throttleDelay?: number | undefined;
  /** Accepted and ignored: nothing is debounced. */
  debounceDelay?: number | undefined;
  /**
   * The AOS that the site was written for. `2` ignores all that only AOS 3 reads. `3` applies
   * `anchorPlacement` to the first screen too. Either ignores times over 3,000 ms, as AOS does.
   * Without it, the options of both are read.
   */
  version?: 2 | 3 | undefined;
  /** How far fades and zooms travel, in place of the Sass variable `$aos-distance`. @default 100 */
  distance?: RevealOptions['distance'];
  /** For elements on screen at the start. `'auto'` animates only those not painted yet. @default 'auto' */
  initial?: RevealOptions['initial'];
}

/** One `[data-aos]` element. */
export interface AosRecord {
  readonly node: Element;
  /** Whether it is revealed. */
  readonly animated: boolean;
}

export interface Aos {
  /** Merges options into the earlier ones and reveals every `[data-aos]`. Returns nothing if disabled. */
  init(settings?: AosOptions): AosRecord[] | undefined;
  /** Reads the attributes again. Positions never go stale. A truthy argument forces the start. */
  refresh(force?: unknown): AosRecord[];
  /** Finds the elements again, and checks `disable` again. */
  refreshHard(): void;
}
