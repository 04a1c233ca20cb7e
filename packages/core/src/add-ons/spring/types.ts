/** Either `bounce` and `duration`, or `stiffness`, `damping` and `mass`. */
export interface SpringOptions {
  /** From 0, which never passes its end, to 1. @default 0.3 */
  bounce?: number | undefined;
  /** How long it takes to come to rest: ms, or a time such as `'0.5s'`. @default 800 */
  duration?: number | string | undefined;
  /** A stiffer spring is quicker, and swings more. @default 100 */
  stiffness?: number | undefined;
  /** More damping means less swing. @default 10 */
  damping?: number | undefined;
  /** More mass is slower, and swings more. @default 1 */
  mass?: number | undefined;
}

/** Options to spread into a reveal's own. */
export interface Spring {
  /** In ms. */
  duration: number;
  /** A CSS `linear()` easing. */
  easing: string;
}
