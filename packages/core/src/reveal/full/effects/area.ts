import { AXES, framesOf, pageOf, positioned, type Span, spanOf } from '../../../sensor/geometry';
import type { Axis } from '../../../sensor/scrollers';
import { schedule } from '../../../shared/scheduler';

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

/** How far a box can move before it reaches the far end of an area, in px. */
export function roomIn({ axis, span }: Area, box: DOMRect): number {
  const size = axis === 'x' ? box.width : box.height;
  const farEdge = span.sign > 0 ? box[axis] + size : -box[axis];
  return span.end + span.ahead - farEdge;
}
