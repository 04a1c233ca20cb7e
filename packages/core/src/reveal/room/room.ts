// The room rule: a play changes no scrollable area, and hides nothing to that end.
import { pageOf } from '../../sensor/geometry';
import { scrollRange } from '../../sensor/scrollers';
import type { Steps } from '../../shared/scheduler';
import { lineage } from '../../shared/tree';
import type { CleanUp } from '../effects/clips';
import { holdFor } from '../effects/hold';
import { type Area, gapsIn, isInFlow, ROUNDING, roomIn, styleInPx, wrappersIn } from './area';
import { growsWith, holdClip } from './clip';
import { type Path, reachOf } from './path';

/** An element's way through one area. */
export interface Course {
  area: Area;
  path: Path;
}

/** A course that would change its area, and the px that it may go. With none, it may not move. */
export interface Squeeze extends Course {
  room: number | undefined;
}

/** The courses of each element that is in mid-play. It carries its descendants along them. */
const underWay = new WeakMap<Node, Course[]>();

/** How far an element can move in an area, besides what its ancestors' plays may add, in px. */
export function roomFor(area: Area, element: Element): number {
  const carried = lineage(element)
    .slice(1)
    .flatMap((node) => underWay.get(node) ?? [])
    .filter(({ area: { axis, scroller } }) => axis === area.axis && scroller === area.scroller);
  return Math.max(
    0,
    carried.reduce((room, { path }) => room - reachOf(path), roomIn(area, element)),
  );
}

/** Whether an area ends with an element that only overflows into it, and so would shrink behind it. */
function wouldShrink({ area, path }: Course, element: Element): boolean {
  if (!path.some(({ advance }) => advance < 0) || !scrollRange(area.scroller, area.axis))
    return false;
  if (roomIn(area, element) > 0) return false;
  const wrappers = wrappersIn(area, element);
  // A scroller keeps the place of its own children, wherever they are drawn.
  if (!wrappers.length) return !isInFlow(element);
  return wrappers.every((box) => gapsIn(area, box)[1] > ROUNDING);
}

/**
 * Keeps a page as long as it is, if its root has a fixed height, by a border that no one sees. That
 * moves no background, and content that arrives goes over it.
 */
function propUp(area: Area, element: Element): CleanUp | undefined {
  const { body, documentElement: root } = element.ownerDocument;
  if (area.axis === 'x' || area.scroller !== pageOf(element)) return undefined;
  if (growsWith(root, body)) return undefined;
  const gap = Math.round(gapsIn(area, root)[1]);
  const isInside = getComputedStyle(root).boxSizing === 'border-box';
  return holdFor(root, {
    // Another play may have put one there already.
    borderBottom: `${styleInPx(root, 'borderBottomWidth') + gap}px solid transparent`,
    ...(isInside && { height: `${styleInPx(root, 'height') + gap}px` }),
  });
}

/**
 * Does what it harmlessly can to keep the areas as they are, and adds to `cleanUps` what undoes that.
 * It returns the courses that have to give way instead. Start it in the read phase.
 */
export function* makeRoom(
  element: Element,
  courses: Course[],
  cleanUps: CleanUp[],
): Steps<Squeeze[]> {
  underWay.set(element, courses);
  cleanUps.push(() => underWay.delete(element));
  // An ancestor that starts in the same round may not have said so yet.
  yield 'read';

  const squeezes: Squeeze[] = [];
  for (const course of courses) {
    const { area, path } = course;
    const reach = reachOf(path);
    const room = reach && roomFor(area, element);
    const keep = (cleanUp: CleanUp | undefined, roomWithout?: number): void => {
      if (cleanUp) cleanUps.push(cleanUp);
      else squeezes.push({ ...course, room: roomWithout });
    };
    if (reach > room) keep(holdClip(area, element), room);
    if (wouldShrink(course, element)) keep(propUp(area, element));
  }
  return squeezes;
}
