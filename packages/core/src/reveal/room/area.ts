import { AXES, framesOf, pageOf, positioned, type Span, spanOf } from '../../sensor/geometry';
import { type Axis, scrollRange } from '../../sensor/scrollers';
import { schedule } from '../../shared/scheduler';

/** The scrollable area that an element's movement could grow, along one axis. */
export interface Area {
  axis: Axis;
  scroller: Element;
  span: Span;
}

/** An ancestor's overflow that Sightline is clipping, on the axes that are set. */
interface Clip extends Partial<Record<Axis, boolean>> {
  users: number;
  holds: Animation[];
}

export const clips = new Map<Element, Clip>();

/** Siblings that start together have the same areas. */
const byParent = new Map<unknown, Area[]>();
const forget = (): void => byParent.clear();

function findAreas(element: Element): Area[] {
  const isFixed = positioned(element, /fixed/);
  const frames = framesOf(element).filter((frame) => !isFixed || frame !== pageOf(element));
  const box = element.getBoundingClientRect();
  return AXES.flatMap((axis) => {
    for (const scroller of frames) {
      // Our own clip may end before this element's play does.
      if (clips.get(scroller)?.[axis]) continue;
      const span = spanOf(scroller, axis, box);
      if (span.overflow === 'visible') continue;
      return /auto|scroll/.test(span.overflow) ? [{ axis, scroller, span }] : [];
    }
    return [];
  });
}

/** The areas around an element. There is none on an axis where the page clips it anyway. */
export function areasAround(element: Element): Area[] {
  const isInFlow = !/absolute|fixed/.test(getComputedStyle(element).position);
  const key = isInFlow ? (element.assignedSlot ?? element.parentNode) : element;
  const areas = byParent.get(key) ?? findAreas(element);
  byParent.set(key, areas);
  schedule('write', forget);
  return areas;
}

/** Scroll sizes come in whole px, so an area's end and an overhang may each be one out. */
const ROUNDING = 2;

/**
 * How far an element can move before it reaches the far end of an area, in px. What sticks out of it
 * gets there first: tall letters, a cell that spans rows, half of a collapsed border.
 */
export function roomIn({ axis, span }: Area, element: Element): number {
  const box = element.getBoundingClientRect();
  const size = axis === 'x' ? box.width : box.height;
  const overhang =
    getComputedStyle(element).overflow === 'visible' ? scrollRange(element, axis) : 0;
  const farEdge = span.sign > 0 ? box[axis] + size : -box[axis];
  return span.end + span.ahead - farEdge - overhang - ROUNDING;
}
