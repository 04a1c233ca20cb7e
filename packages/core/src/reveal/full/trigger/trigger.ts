import type { Position } from '../../../machine/standing';
import { motionAround } from '../../../sensor/motion';
import { observerSensor } from '../../../sensor/observer';
import { observeShared } from '../../../sensor/pool';
import { assumedReading } from '../../../sensor/reading';
import type { Reading, Sensor } from '../../../sensor/types';
import { formatMargin, type Sides } from '../../../shared/margin';
import { schedule, scheduleFrame } from '../../../shared/scheduler';
import { atRest, displacing, playing } from '../../effects/playing';
import { startRechecks, stopRechecks } from '../../trigger/recheck';
import { FIRST_STEPS, isVague, onlyTouches } from '../../trigger/sight';
import type { Settings } from '../options/settings';
import { isInBackground } from './background';
import { judge, positionOf, tracksSide } from './judge';
import { hasLines, lineMargin, sightMargin } from './margins';

export type PositionListener = (position: Position, reading: Reading) => void;

/** What a trigger depends on: while these stay the same, it need not be replaced. */
export function triggerKey(settings: Settings): unknown[] {
  const { root, anchor, sensor, margin, offset, threshold, edge, line, exit, once, reset } =
    settings;
  return [
    root,
    anchor,
    sensor,
    `${margin}`,
    `${offset}`,
    threshold,
    edge,
    line,
    exit,
    once,
    reset,
    !settings.effect,
  ];
}

/** Without IntersectionObserver everything counts as in view. */
const blindSensor: Sensor = {
  observe(_element, _options, listener) {
    queueMicrotask(() => listener(assumedReading(true)));
    return () => {};
  },
};

/**
 * Turns a sensor's readings into positions. The sensor says whether the element is in sight. Trigger
 * lines are judged from its resting box while it is, since no observer margin can express them all.
 */
export class Trigger {
  readonly #element: Element;
  readonly #settings: Settings;
  readonly #listener: PositionListener;
  readonly #stops: (() => void)[] = [];
  #stopWatchingEdge: (() => void) | undefined;
  /** The latest readings: of the element against the edge of sight, and against the lines. */
  #atEdge: Reading | undefined;
  #atLines: Reading | undefined;
  #position: Position | undefined;
  /** Whether an animation had moved the box that the sensor last saw. */
  #wasDisplaced = false;
  /** When the page had last scrolled, as of the element's last entering or leaving. */
  #turnedAt: number | undefined;
  #isStopped = false;

  constructor(
    element: Element,
    settings: Settings,
    known: Position | undefined,
    listener: PositionListener,
  ) {
    this.#element = element;
    this.#settings = settings;
    this.#position = known;
    this.#listener = listener;
  }

  start(): void {
    const settings = this.#settings;
    const { root, anchor, threshold, edge } = settings;
    const sensor =
      settings.sensor ??
      (typeof IntersectionObserver === 'function' ? observerSensor : blindSensor);
    // By its method, since a reactive copy of the options has a Proxy for the sensor.
    const isObserver = sensor.observe === observerSensor.observe;
    const observe = (
      target: Element,
      sides: Sides,
      share: number,
      listener: (reading: Reading) => void,
    ): void => {
      this.#stops.push(
        sensor.observe(
          target,
          { root, rootMargin: formatMargin(sides), threshold: share },
          listener,
        ),
      );
    };
    const hearLines = (reading: Reading): void => {
      this.#atLines = reading;
      this.#react(reading);
    };

    observe(this.#element, sightMargin(settings), 0, (reading) => this.#hearEdge(reading));
    if (hasLines(settings) || tracksSide(settings)) {
      const margin = lineMargin(settings);
      // Reaching far back makes a jump from below the element to above it a change too.
      if (tracksSide(settings) && isObserver) margin[0] = [1e6, 0];
      observe(anchor ?? this.#element, margin, threshold || edge, hearLines);
    }
    if (anchor && isObserver) observe(anchor, sightMargin(settings), 0, hearLines);
    // A sensor that answers at once may have finished the item already.
    if (this.#isStopped) this.stop();
  }

  /** Judges again, as the element has stopped moving. */
  settle(): void {
    const reading = this.#atEdge;
    if (reading?.entry && !(this.#settings.once && reading.inView)) scheduleFrame(this.#check);
  }

  stop(): void {
    this.#isStopped = true;
    stopRechecks(this.#check);
    this.#stopWatchingEdge?.();
    for (const stop of this.#stops.splice(0)) stop();
  }

  #hearEdge(reading: Reading): void {
    if (this.#isStopped) return;
    const { entry } = reading;
    this.#atEdge = reading;
    if (entry) {
      this.#wasDisplaced = displacing(this.#element).length > 0;
      // One that repeats may also leave as far as an edge, as a carousel's slide does.
      if (onlyTouches(entry) || (reading.inView && !this.#settings.once))
        this.#watchEdge(entry.target);
    }
    this.#react(reading);
  }

  #watchEdge(target: Element): void {
    const settings = this.#settings;
    const options = {
      root: settings.root,
      rootMargin: formatMargin(sightMargin(settings)),
      threshold: FIRST_STEPS,
    };
    this.#stopWatchingEdge ??= observeShared(target, options, (entry) => () => {
      const last = this.#atEdge as Reading;
      const isAtEdge = onlyTouches(entry) || (last.entry && onlyTouches(last.entry));
      if (isAtEdge && entry.isIntersecting && last.inView) this.#hearEdge({ ...last, entry });
    })[0];
  }

  #react(reading: Reading): void {
    const entry = this.#atEdge?.entry;
    if (!reading.entry) this.#trustSensor(reading);
    else if (entry && this.#needsMeasuring(entry)) scheduleFrame(this.#check);
    else if (entry) schedule('write', this.#reportEdge);
  }

  /** With default options and nothing in motion, the observer's word is all there is to know. */
  #needsMeasuring(entry: IntersectionObserverEntry): boolean {
    const settings = this.#settings;
    const isInvolved = entry.isIntersecting || this.#position === 'inside';
    if (this.#wasDisplaced || settings.anchor || tracksSide(settings)) return true;
    return isInvolved && (hasLines(settings) || !settings.effect || isVague(entry, this.#element));
  }

  readonly #reportEdge = (): void => {
    const reading = this.#atEdge as Reading;
    if (reading.entry && this.#needsMeasuring(reading.entry)) return;
    stopRechecks(this.#check);
    this.#report(reading.inView ? 'inside' : 'ahead', reading);
  };

  /** With no geometry to go by, the sensor's word stands. */
  #trustSensor(reading: Reading): void {
    const atLines = hasLines(this.#settings) ? this.#atLines : this.#atEdge;
    if (!atLines && hasLines(this.#settings)) return;
    const side = reading.progress < 0.5 ? 'ahead' : 'passed';
    const isInSight = atLines?.inView || this.#atEdge?.inView || this.#atEdge?.ratio;
    this.#report(
      positionOf(isInSight ? 'inside' : side, atLines?.inView ? 'inside' : side),
      reading,
    );
  }

  readonly #check = (): void => {
    const element = this.#element;
    const settings = this.#settings;
    const reading = this.#atEdge;
    if (this.#isStopped || !reading) return;
    const hasEntered = this.#position === 'inside';
    const scrolledAt = settings.effect ? undefined : motionAround(element).time;
    const mayLoop = !settings.effect && scrolledAt === this.#turnedAt;
    // Its own motion could mislead, and the answer can wait for `settle()`.
    if (playing.has(element) && (hasEntered ? settings.once : mayLoop)) return;

    const animations = [element, settings.anchor].flatMap((node) => (node ? displacing(node) : []));
    const isDisplaced = this.#wasDisplaced || animations.length > 0;
    const { position, needsRecheck } = atRest(animations, () =>
      judge(element, settings, { reading, isDisplaced, hasEntered, mayLoop }),
    );
    if (needsRecheck) startRechecks(this.#check, element);
    else stopRechecks(this.#check);
    if (hasEntered !== (position === 'inside')) this.#turnedAt = scrolledAt;
    schedule('write', () => this.#report(position, reading));
  };

  #report(position: Position, reading: Reading): void {
    const isEntering = position === 'inside' && this.#position !== 'inside';
    if (isEntering && reading.entry && isInBackground()) {
      scheduleFrame(this.#check);
      return;
    }
    this.#position = position;
    if (!this.#isStopped) this.#listener(position, reading);
  }
}
