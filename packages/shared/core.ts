// What the bindings need of core, whichever entry it comes from.

export interface Handle<Options> {
  update(change: (current: Options) => Options): void;
  destroy(): void;
}

/** One of core's functions: it starts something on an element. */
export type Start<Options, Made> = (element: Element, options: Options) => Made;

type State = 'hidden' | 'animating' | 'shown' | 'resetting';

/** The handle of `reveal` or `revealGroup`. That of `./mini` has no pause. */
export interface AnyRevealHandle<Options> extends Handle<Options> {
  readonly state: State;
  subscribe(listener: () => void): () => void;
  show(): void;
  reset(): void;
  pause?(): void;
  resume?(): void;
}

/** What `entrance.css` needs on an element. Both are empty unless `initial` is `'load'`. */
export interface EntranceProps {
  attributes: Record<string, string>;
  /** Custom properties. */
  style: Record<string, string>;
}

/** One entry's way to reveal an element, or a group. */
export interface Revealer<Options> {
  start: Start<Options, AnyRevealHandle<Options>>;
  entranceProps(options: Options, isGroup?: boolean): EntranceProps;
  isGroup?: boolean;
}

/** What every entry's `inView` reports. */
export interface AnyReading {
  inView: boolean;
  ratio: number;
  entry?: IntersectionObserverEntry | undefined;
}

type Callback<Reading> = ((element: Element, reading: Reading) => unknown) | undefined;

/** The options of `inView` that the bindings read or replace. */
export interface AnyInViewOptions<Reading> {
  once?: boolean | undefined;
  skip?: boolean | undefined;
  initialInView?: boolean | undefined;
  onMeasure?: Callback<Reading>;
  onChange?: Callback<Reading>;
  onEnter?: Callback<Reading>;
  onLeave?: Callback<Reading>;
}

export interface AnyInViewHandle<Options, Reading> extends Handle<Options> {
  readonly reading: Reading | undefined;
}

export type StartInView<Options, Reading> = Start<Options, AnyInViewHandle<Options, Reading>>;
