import type { Position } from '../../../machine/standing';
import { gapOf, isRendered } from '../../../sensor/geometry';
import { motionAround } from '../../../sensor/motion';
import type { Reading } from '../../../sensor/types';
import { type Lines, sideOfLines } from '../../trigger/lines';
import { awaitsImage, isVague, type Side, SLIVER, sightOf } from '../../trigger/sight';
import type { Settings } from '../options/settings';
import { hasLines, sightMargin } from './margins';

/** What is known of an element, besides what can be measured. */
export interface Evidence {
  reading: Reading;
  /** An animation has moved the box that the sensor saw. */
  isDisplaced: boolean;
  hasEntered: boolean;
  /** The page's own hidden pose may lie past a line that the shown one does not, which would loop. */
  mayLoop: boolean;
}

export interface Verdict {
  position: Position;
  /** No observer is sure to report its next change. */
  needsRecheck: boolean;
}

/** Whether it matters on which side an element is out of sight. */
export const tracksSide = ({ once, reset }: Settings): boolean => !once && reset === 'before';

export function positionOf(sight: Side, lines: Side): Position {
  if (sight !== 'inside' || lines === 'inside') return sight;
  return lines === 'ahead' ? 'approaching' : 'departing';
}

const isNear = (element: Element): boolean =>
  isRendered(element) && gapOf(element.getBoundingClientRect()) < innerHeight / 2;

/** The page's own hidden pose may be just behind a mask, and would never come any closer. */
function mayBeMasked(element: Element, { effect }: Settings): boolean {
  const { transform, translate = 'none' } = getComputedStyle(element);
  return !effect && (transform !== 'none' || translate !== 'none');
}

function isScrollingBack(element: Element, { axis, span }: Lines): boolean {
  const heading = motionAround(element).direction[axis === 'y' ? 'vertical' : 'horizontal'];
  return !!heading && (heading === 'up' || heading === 'left') === span.sign > 0;
}

function judgeSight(
  element: Element,
  settings: Settings,
  { reading, isDisplaced }: Evidence,
): Side {
  const { root, once } = settings;
  const measure = (): Side =>
    sightOf(element, root, sightMargin(settings), mayBeMasked(element, settings) ? 0 : SLIVER);
  if (!reading.inView) {
    const isClearlyOut = once && !root && gapOf(element.getBoundingClientRect()) > 0;
    if (isDisplaced && !isClearlyOut) return measure();
    return tracksSide(settings) && measure() === 'passed' ? 'passed' : 'ahead';
  }
  if (awaitsImage(element)) return 'ahead';
  return isDisplaced || (reading.entry && isVague(reading.entry, element)) ? measure() : 'inside';
}

/** Measures where an element stands. Call it with any displacing animation held at rest. */
export function judge(element: Element, settings: Settings, evidence: Evidence): Verdict {
  const { root, anchor, exit } = settings;
  const { reading, hasEntered, mayLoop } = evidence;
  let sight = judgeSight(element, settings, evidence);
  // Only scrolling, or a move out of the neighbourhood, lets an element that may loop leave.
  if (hasEntered && mayLoop && (sight !== 'inside' || exit) && isNear(element)) {
    return { position: 'inside', needsRecheck: true };
  }

  const subject = anchor && isRendered(anchor) ? anchor : element;
  if (subject !== element && sightOf(subject, root, sightMargin(settings)) === 'inside')
    sight = 'inside';
  const isInSight = sight === 'inside';
  const linesMatter = isInSight && hasLines(settings) && (exit || !hasEntered);
  const lines = linesMatter
    ? sideOfLines(subject, settings, (each) => isScrollingBack(subject, each))
    : sight;
  const awaitsLine = linesMatter && (exit || lines !== 'inside');
  return {
    position: positionOf(sight, lines),
    needsRecheck: awaitsLine || isInSight !== reading.inView,
  };
}
