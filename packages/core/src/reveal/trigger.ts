import { atRest, displacing, playing } from '../effects/playing';
import { gapOf, isRendered } from '../sensor/geometry';
import { motionAround } from '../sensor/motion';
import { observerSensor } from '../sensor/observer';
import { assumedReading } from '../sensor/reading';
import type { Reading, Sensor } from '../sensor/types';
import { formatMargin, type Length, type Sides, toPx } from '../shared/margin';
import { type Place, sightOf, triggerOf } from './place';
import { type Check, follow, schedule, unfollow } from './recheck';
import type { Settings } from './settings';

/** Where an element stands. `trigger` is 0 while it is past its trigger, `sight` while it can be seen. */
export interface Verdict {
  trigger: Place;
  sight: Place;
  reading: Reading;
}

export interface Trigger {
  /** Judges again, as the element has stopped moving. */
  settle(): void;
  stop(): void;
}

/** What a trigger depends on: while these stay the same, it need not be replaced. */
export const triggerKey = (settings: Settings): unknown[] => {
  const { root, anchor, sensor, margin, offset, threshold, edge, line, exit, once, reset } =
    settings;
  return [root, anchor, sensor, `${[margin, offset, threshold, edge, line, exit, once, reset]}`];
};

/** Without IntersectionObserver everything counts as in view. */
const blindSensor: Sensor = {
  observe(_element, _options, listener) {
    queueMicrotask(() => listener(assumedReading(true)));
    return () => {};
  },
};

const isNear = (element: Element): boolean =>
  isRendered(element) && gapOf(element.getBoundingClientRect()) < innerHeight / 2;

/** The root's margins out to the trigger lines, and out to the edge of sight. */
function marginsOf({ root, margin, offset, line }: Settings): [lines: Sides, sight: Sides] {
  const lines = [0, 1, 2, 3].map((side): Length => {
    const [px, percent] = margin?.[side] ?? [0, 0];
    const [inPx, inPercent] = offset ?? [0, 0];
    const sum: Length = [px - inPx, percent - inPercent - (side === 2 ? 100 - line * 100 : 0)];
    if (!sum[0] || !sum[1]) return sum;
    const { clientWidth = innerWidth, clientHeight = innerHeight } = (root ?? {}) as Element;
    return [toPx(sum, side % 2 ? clientWidth : clientHeight), 0];
  });
  const sight = lines.map((length) => length.map((part) => Math.max(0, part)));
  // A line at the top can be crossed by an element that has already left.
  if (!line) sight[0] = [0, 100];
  return [lines as Sides, sight as Sides];
}

/**
 * Turns a sensor's readings into verdicts. The sensor says whether the element is in sight. Trigger
 * lines are judged from its resting box while it is, since no observer margin can express them all.
 */
export function watchTrigger(
  element: Element,
  settings: Settings,
  hadEntered: boolean,
  listener: (verdict: Verdict) => void,
): Trigger {
  const { root, anchor, margin, offset, threshold, edge, line, exit, once, reset } = settings;
  const sensor =
    settings.sensor ?? (typeof IntersectionObserver === 'function' ? observerSensor : blindSensor);
  const hasLines = !!(anchor || margin || offset || threshold || edge || line < 1);
  const tracksSide = !once && reset === 'before';
  const [lineMargin, sightMargin] = marginsOf(settings);
  let own: Reading | undefined;
  let atLine: Reading | undefined;
  /** Whether the sensor saw a box that an animation had displaced. */
  let displaced = false;
  let entered = hadEntered;
  /** When the page had last scrolled, as of the element's last entering or leaving. */
  let turnedAt: number | undefined;
  let stopped = false;

  /** The page's own hidden pose may lie past a line that the shown one does not, which would loop. */
  const mayLoop = (): boolean => !settings.effect && motionAround(element).time === turnedAt;

  function measure(reading: Reading, moving: boolean): [trigger: Place, sight: Place] {
    const unseen = (): Place => (tracksSide && sightOf(element, root, sightMargin)) || 1;
    let sight = moving ? sightOf(element, root, sightMargin) : reading.inView ? 0 : unseen();
    // Only scrolling, or a move out of the neighbourhood, lets an element that may loop leave.
    if (entered && (sight || exit) && mayLoop() && isNear(element)) {
      follow(check, element);
      return [0, 0];
    }
    const by = anchor && isRendered(anchor) ? anchor : element;
    if (by !== element && !sightOf(by, root, sightMargin)) sight = 0;
    const judged = !sight && (exit || (hasLines && !entered));
    const trigger = judged ? triggerOf(by, settings) : sight;
    const isOpen = exit ? !sight && hasLines : judged && !!trigger;
    if (isOpen || !sight !== reading.inView) follow(check, element);
    else unfollow(check);
    return [trigger, sight];
  }

  const check: Check = () => {
    const reading = own;
    // Its own motion could mislead, and the answer can wait for `settle()`.
    const waits = playing.has(element) && (entered ? once : mayLoop());
    if (stopped || !reading || waits) return () => {};
    const animations = [...displacing(element), ...(anchor ? displacing(anchor) : [])];
    const moving = displaced || animations.length > 0;
    const [trigger, sight] = atRest(animations, () => measure(reading, moving));
    if (entered !== !trigger) turnedAt = motionAround(element).time;
    return () => report(trigger, sight, reading);
  };

  function report(trigger: Place, sight: Place, reading: Reading): void {
    entered = !trigger;
    if (!stopped) listener({ trigger, sight, reading });
  }

  function hear(reading: Reading, isOwn: boolean): void {
    if (isOwn) own = reading;
    else atLine = reading;
    if (reading.entry) {
      if (isOwn) displaced = displacing(element).length > 0;
      const matters = own?.inView || entered || displaced || anchor || tracksSide;
      if (matters) schedule(check);
      else if (own) report(1, 1, own);
      return;
    }
    // With no geometry to go by, the sensor's word stands.
    if (hasLines && !atLine) return;
    const side = reading.progress < 0.5 ? 1 : -1;
    const isPast = (hasLines ? atLine : own)?.inView;
    report(isPast ? 0 : side, isPast || own?.inView || own?.ratio ? 0 : side, reading);
  }

  const observe = (target: Element, sides: Sides, share: number, isOwn: boolean): (() => void) =>
    sensor.observe(target, { root, rootMargin: formatMargin(sides), threshold: share }, (reading) =>
      hear(reading, isOwn),
    );
  // Reaching far back makes a jump from below the element to above it a change too.
  if (tracksSide && sensor === observerSensor) lineMargin[0] = [1e6, 0];
  const stops = [observe(element, sightMargin, 0, true)];
  if (hasLines || tracksSide) {
    stops.push(observe(anchor ?? element, lineMargin, threshold || edge, false));
  }
  if (anchor && sensor === observerSensor) stops.push(observe(anchor, sightMargin, 0, false));

  return {
    settle() {
      if (own?.entry && !(once && own.inView)) schedule(check);
    },
    stop() {
      stopped = true;
      unfollow(check);
      for (const stop of stops) stop();
    },
  };
}
