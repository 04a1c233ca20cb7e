/** The way the element's scroller last moved, on each axis. */
export interface Direction {
  vertical: 'up' | 'down' | undefined;
  horizontal: 'left' | 'right' | undefined;
}

/** What a sensor knows about an element at one moment. */
export interface Reading {
  /** Whether the element is in the root by at least the lowest threshold. Touching counts. */
  inView: boolean;
  /** The part in view, 0 to 1, as a share of the smaller of element and root. */
  ratio: number;
  /** 0 as the element enters the root, 1 as it has left. */
  progress: number;
  /** Signed px/s of the scroller, smoothed. Exactly 0 at rest, and after a jump. */
  velocity: number;
  direction: Direction;
  /** The IntersectionObserver entry behind the reading, if there is one. */
  entry?: IntersectionObserverEntry | undefined;
}

/** A number of px, one to four CSS lengths as in `margin`, or lengths by side. */
export type Margin =
  number | string | Partial<Record<'top' | 'right' | 'bottom' | 'left', number | string>>;

/** What a sensor is asked to measure. Values arrive checked, with margins in px or %. */
export interface SensorOptions {
  root?: Element | Document | null | undefined;
  rootMargin?: string | undefined;
  scrollMargin?: string | undefined;
  threshold?: number | readonly number[] | undefined;
  trackVisibility?: boolean | undefined;
  delay?: number | undefined;
}

/** A source of readings. */
export interface Sensor {
  /** Sends a first reading soon, then one for each change, until the returned function is called. */
  observe(
    element: Element,
    options: SensorOptions,
    listener: (reading: Reading) => void,
  ): () => void;
}

/** A callback that gets an element and its latest reading. */
export type ReadingCallback<Result = void> = (element: Element, reading: Reading) => Result;
