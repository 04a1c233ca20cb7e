import { AXES, framesOf, pageOf, positioned, spanOf } from '../../sensor/geometry';
import { type Axis, containers, scrollRange } from '../../sensor/scrollers';
import { schedule } from '../../shared/scheduler';
import { clips } from '../effects/clips';

/** A scrollable area along one axis. Its ends are in the viewport's px, mirrored as a span's are. */
export interface Area {
  axis: Axis;
  scroller: Element;
  /** -1 if mirrored. */
  sign: number;
  start: number;
  end: number;
}

/** Siblings that start together have the same areas. */
const byParent = new Map<unknown, Area[]>();
const forget = (): void => byParent.clear();

export const isInFlow = (element: Element): boolean =>
  !/absolute|fixed/.test(getComputedStyle(element).position);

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
      if (!/auto|scroll/.test(span.overflow)) break;
      const start = span.start - span.behind;
      const end = start + (axis === 'x' ? scroller.scrollWidth : scroller.scrollHeight);
      return { axis, scroller, sign: span.sign, start, end };
    }
    return [];
  });
}

/** The areas that an element's movement could change. There is none where the page clips it anyway. */
export function areasAround(element: Element): Area[] {
  if (!element.getClientRects().length) return [];
  const key = isInFlow(element) ? (element.assignedSlot ?? element.parentNode) : element;
  const areas = byParent.get(key) ?? findAreas(element);
  byParent.set(key, areas);
  schedule('write', forget);
  return areas;
}

/** The boxes that an element is laid out in, inside an area and nearest first. */
export function wrappersIn({ scroller }: Area, element: Element): Element[] {
  const boxes = containers(element).filter((box) => getComputedStyle(box).display !== 'contents');
  const frame = scroller === pageOf(element) ? element.ownerDocument.documentElement : scroller;
  return boxes.includes(frame) ? boxes.slice(0, boxes.indexOf(frame)) : boxes;
}

/** How far a box is from the start of an area and from its end, in px. */
export function gapsIn({ axis, sign, start, end }: Area, element: Element): [number, number] {
  const box = element.getBoundingClientRect();
  const size = axis === 'x' ? box.width : box.height;
  const from = sign > 0 ? box[axis] : -box[axis] - size;
  return [from - start, end - from - size];
}

/** What sticks out of an element, in px: tall letters, a cell that spans rows, a badge. */
export const overhangOf = (element: Element, axis: Axis): number =>
  getComputedStyle(element).overflow === 'visible' ? scrollRange(element, axis) : 0;

/** Scroll sizes come in whole px, so an area's end and an overhang may each be one out. */
export const ROUNDING = 2;

/** How far an element can surely move before any of it reaches the end of an area, in px. */
export const roomIn = (area: Area, element: Element): number =>
  gapsIn(area, element)[1] - overhangOf(element, area.axis) - ROUNDING;

/** The names of the sides at an area's start and at its end. */
export function sidesOf({ axis, sign }: Area): string[] {
  const sides = axis === 'x' ? ['Left', 'Right'] : ['Top', 'Bottom'];
  return sign > 0 ? sides : sides.reverse();
}

/** A computed length, such as `paddingLeft`, in px. */
export const styleInPx = (element: Element, name: string): number =>
  parseFloat(getComputedStyle(element)[name as 'width']);
