import { observeShared } from '../../sensor/pool';
import type { Reading } from '../../sensor/types';
import { formatMargin, type Length } from '../../shared/margin';
import { schedule } from '../../shared/scheduler';
import { type LineSettings, type Lines, sideOfLines } from '../trigger/lines';
import { startRechecks, stopRechecks } from '../trigger/recheck';
import { FIRST_STEPS, onlyTouches, sightOf } from '../trigger/sight';

/** `reading.inView` says that the element has passed its line. It is in sight before that. */
export type SightListener = (reading: Reading, isInSight?: boolean) => void;

/**
 * Reports whether an element has reached its trigger: soon, and then on each change. One that
 * `hasEntered` stays so for as long as it is in sight.
 */
export type Observe = (
  element: Element,
  listener: SightListener,
  lines: LineSettings,
  hasEntered: boolean,
) => () => void;

/**
 * The observer says when an element is in sight. Only then is it measured: against any lines, and
 * when the observer saw no area, as at an edge or under a `clip-path`.
 */
export const observeSight: Observe = (element, listener, lines, hasEntered) => {
  if (typeof IntersectionObserver !== 'function') return () => {};
  const { offset, threshold } = lines;
  // A negative offset puts the line beyond the edge of sight, so the observer has to look that far.
  const reach = offset && offset[0] + offset[1] < 0 ? (offset.map(Math.abs) as Length) : undefined;
  let entry: IntersectionObserverEntry | undefined;
  /** Where it was when it was last out of sight. */
  let origin: DOMRectReadOnly | undefined;
  let inView = hasEntered;

  const isScrollingBack = ({ axis, span }: Lines): boolean =>
    !!origin && span.from > span.sign * origin[axis];

  const isPastLines = (): boolean =>
    !(offset || threshold) || sideOfLines(element, lines, isScrollingBack) === 'inside';

  function judge(): void {
    if (!entry) return;
    const isVague = onlyTouches(entry);
    const isInSight = isVague || reach ? sightOf(element) === 'inside' : entry.isIntersecting;
    const isNear = reach ? entry.isIntersecting : isInSight;
    inView = isNear && (inView || isPastLines());
    if (!isNear) origin = entry.boundingClientRect;
    if (isVague || isNear !== inView) startRechecks(judge, element);
    else stopRechecks(judge);
    const reading = { inView, entry } as Reading;
    schedule('write', () => entry && listener(reading, isInSight));
  }

  const options = { threshold: FIRST_STEPS, rootMargin: reach && formatMargin([reach]) };
  const [stop] = observeShared(element, options, (latest) => {
    entry = latest;
    return judge;
  });
  return () => {
    entry = undefined;
    stopRechecks(judge);
    stop();
  };
};
