import type { Reading } from '../../sensor/types';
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

const listeners = new WeakMap<Element, (entry: IntersectionObserverEntry) => void>();
let observer: IntersectionObserver | undefined;

function report(entries: IntersectionObserverEntry[]): void {
  for (const entry of entries) listeners.get(entry.target)?.(entry);
}

/**
 * The observer says when an element is in sight. Only then is it measured: against any lines, and
 * when the observer saw no area, as at an edge or under a `clip-path`. One listener for each element.
 */
export const observeSight: Observe = (element, listener, lines, hasEntered) => {
  let entry: IntersectionObserverEntry | undefined;
  /** Where it was when it was last out of sight. */
  let origin: DOMRectReadOnly | undefined;
  let inView = hasEntered;

  const isScrollingBack = ({ axis, span }: Lines): boolean =>
    !!origin && span.from > span.sign * origin[axis];

  function judge(): void {
    if (!entry) return;
    const isVague = onlyTouches(entry);
    const isInSight = entry.isIntersecting && (!isVague || sightOf(element) === 'inside');
    const hasLines = lines.offset || lines.threshold;
    inView =
      isInSight &&
      (inView || !hasLines || sideOfLines(element, lines, isScrollingBack) === 'inside');
    if (!isInSight) origin = entry.boundingClientRect;
    if (isVague || isInSight !== inView) startRechecks(judge, element);
    else stopRechecks(judge);
    const reading = { inView, entry } as Reading;
    schedule('write', () => entry && listener(reading, isInSight));
  }

  if (typeof IntersectionObserver === 'function') {
    observer ??= new IntersectionObserver(report, { threshold: FIRST_STEPS });
  }
  listeners.set(element, (latest) => {
    entry = latest;
    judge();
  });
  observer?.observe(element);
  return () => {
    entry = undefined;
    stopRechecks(judge);
    listeners.delete(element);
    observer?.unobserve(element);
  };
};
