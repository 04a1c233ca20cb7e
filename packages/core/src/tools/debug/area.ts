import { AXES, framesOf, spanOf } from '../../sensor/geometry';

/** A rectangle in the viewport's coordinates. */
export type Area = Record<'x' | 'y', [start: number, end: number]>;

export const areaOf = ({ left, top, right, bottom }: DOMRect): Area => ({
  x: [left, right],
  y: [top, bottom],
});

export const overlaps = (a: Area, b: Area): boolean =>
  AXES.every((axis) => Math.max(a[axis][0], b[axis][0]) <= Math.min(a[axis][1], b[axis][1]));

/** What can be seen through all of some frames. */
function through(frames: Element[]): Area {
  const area: Area = { x: [-Infinity, Infinity], y: [-Infinity, Infinity] };
  for (const frame of frames) {
    for (const axis of AXES) {
      const { start, end, sign, overflow } = spanOf(frame, axis, new DOMRect());
      if (overflow === 'visible') continue;
      const [low, high] = sign > 0 ? [start, end] : [-end, -start];
      area[axis] = [Math.max(area[axis][0], low), Math.min(area[axis][1], high)];
    }
  }
  return area;
}

/** The part of the viewport in which an element can be seen. */
export const areaAround = (element: Element): Area => through(framesOf(element));

/** The part of the viewport in which a scroller's content can be seen. */
export const areaInside = (scroller: Element): Area => through([scroller, ...framesOf(scroller)]);
