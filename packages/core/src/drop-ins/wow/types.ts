/** The options of WOW.js. */
export interface WowOptions {
  /** The class that marks an element, and the name of the event that it sends. @default 'wow' */
  boxClass?: string | undefined;
  /** Added when an element is reached. @default 'animated' */
  animateClass?: string | undefined;
  /** How far above the bottom edge an element is reached, in px. @default 0 */
  offset?: number | string | undefined;
  /** With `false`, phones and tablets show everything at once. @default true */
  mobile?: boolean | undefined;
  /** Takes in elements that are added later. @default true */
  live?: boolean | undefined;
  /** Takes `animateClass` off after the animation, unless that would hide something. @default true */
  resetAnimation?: boolean | undefined;
  /** Called with each element as it starts. */
  callback?: ((box: HTMLElement) => void) | null | undefined;
  /** A selector for a scroller. Only one with `overflow: hidden` has to be named. */
  scrollContainer?: string | null | undefined;
}
