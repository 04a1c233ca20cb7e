/** Elements, or a selector. A selector or a live collection also takes in those added later. */
export type SpyTargets = string | Element | Iterable<Element> | null | undefined;

export interface SpyOptions {
  /**
   * A target becomes active as its top passes this line: px, or a length such as `'50%'`, down from
   * the top of the scroller. `scroll-padding` and `scroll-margin` are allowed for. @default '25%'
   */
  line?: number | string | undefined;
  /** Links, or elements that hold them. Those that lead to the active target get `aria-current`. */
  links?: SpyTargets;
  /** Another target is active. Above the first there is none: `undefined` and -1. */
  onChange?: ((element: Element | undefined, index: number) => void) | undefined;
  /** The reader moved through the active target. Progress runs from 0 to 1. */
  onProgress?: ((element: Element, index: number, progress: number) => void) | undefined;
}

export interface SpyHandle {
  /** The active target; `undefined` above the first, and until the first frame. */
  readonly active: Element | undefined;
  /** The active target's place among the targets, or -1. */
  readonly index: number;
  /** From 0 as the active target takes over, to 1 as the next one does. */
  readonly progress: number;
  /** Merges options in, or replaces them with what a function returns. */
  update(options: SpyOptions | ((current: SpyOptions) => SpyOptions)): void;
  /** Stops, and puts the links back as they were. Safe to call twice. */
  destroy(): void;
}
