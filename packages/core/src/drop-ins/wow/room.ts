// The room rule, for keyframes that are the page's own.

import { movesBox } from '../../reveal/effects/keyframes';
import { type Area, areasAround, roomIn } from '../../reveal/room/area';
import { trialsFor } from '../../reveal/room/fit-keyframes';
import { roomFor } from '../../reveal/room/room';
import { movesSnapPoint } from '../../reveal/room/snap';
import type { Steps } from '../../shared/scheduler';
import { effectOf } from './animations-in';

/** An area around a box, the box's room in it, and how far it is scrolled, in px. */
export interface Room {
  area: Area;
  room: number;
  scrolled: number;
}

const scrollOf = ({ axis, scroller }: Area): number =>
  axis === 'x' ? scroller.scrollLeft : scroller.scrollTop;

export const roomsOf = (box: Element): Room[] =>
  areasAround(box).map((area) => ({ area, room: roomIn(area, box), scrolled: scrollOf(area) }));

/**
 * An area that ends with a box shrinks while that is measured, and takes its scroll position along.
 * This puts it back. Start it in the read phase.
 */
export function* scrollBack(atRest: Room[]): Steps {
  const shifted = atRest.filter(({ area, scrolled }) => scrollOf(area) !== scrolled);
  yield 'write';
  for (const { area, scrolled } of shifted) {
    area.scroller.scrollTo({ [area.axis === 'x' ? 'left' : 'top']: scrolled, behavior: 'instant' });
  }
}

export const keyframesOf = (animations: Animation[]): Keyframe[] =>
  animations
    .flatMap((animation) => effectOf(animation).getKeyframes())
    .map(({ computedOffset: _, ...frame }) => frame)
    .sort((a, b) => Number(a.offset) - Number(b.offset));

/**
 * Whether animations that have just begun are known to harm nothing. Most entrances start at their
 * furthest, and so are their own trial, which saves four layouts.
 */
export function hasRoom(
  box: Element,
  animations: Animation[],
  frames: Keyframe[],
  atRest: Room[],
): boolean {
  if (!movesBox(frames)) return true;
  const isAtFurthest =
    trialsFor(frames).every((progress) => progress === 0) &&
    animations.every((animation) => effectOf(animation).getComputedTiming().progress === 0);
  // An area that shrinks behind the box scrolls with it, so that the box seems not to have moved.
  const isStill = ({ area, room, scrolled }: Room): boolean =>
    scrollOf(area) === scrolled && roomIn(area, box) === room;
  const isClearOfEnd = ({ area, room }: Room): boolean => room > 0 && roomFor(area, box) > 0;
  const isHarmless = (rest: Room): boolean => isStill(rest) || isClearOfEnd(rest);
  return isAtFurthest && atRest.every(isHarmless) && !movesSnapPoint(box);
}
