import { pageOf } from '../geometry';
import { type Axis, clippers, scrolls } from '../scrollers';
import { type Bounds, boundsOf, type Edges, namedBounds } from './range';

export type { ProgressRange } from './range';

/** An element along one axis: where it starts in the scrollport, its size and the scrollport's. */
export type Span = [start: number, size: number, room: number];

/**
 * Measures an element in its scroller: an element, or `undefined` for the page. `fresh` is true at
 * rest and as a spell of movement begins, which is when anything costly is best read.
 */
export type Measure = (
  element: Element,
  scroller: Element | undefined,
  fresh?: boolean,
) => Record<Axis, Span>;

/** The root if it clips the element, or else with no root the nearest scroller. None is the page. */
export const scrollerOf = (
  element: Element,
  axis: Axis,
  root: Node | null | undefined,
): Element | undefined =>
  clippers(element).find((node) => (root === undefined ? scrolls(node, axis) : node === root));

/** Measures the box as it is painted, with its transforms. */
export const paintedBox: Measure = (element, scroller) => {
  const box = element.getBoundingClientRect();
  // Unlike `innerHeight`, the page's client size holds still while a phone's toolbar collapses.
  const { clientWidth, clientHeight, clientLeft, clientTop } = scroller ?? pageOf(element);
  const frame = scroller?.getBoundingClientRect();
  // A dialog may be scaled as it opens, and client sizes know nothing of that.
  const scale = (frame && frame.height / (scroller as HTMLElement).offsetHeight) || 1;
  return {
    x: [box.x - (frame ? frame.x + clientLeft * scale : 0), box.width, clientWidth * scale],
    y: [box.y - (frame ? frame.y + clientTop * scale : 0), box.height, clientHeight * scale],
  };
};

/** The part of a span in the scrollport, as a share of the smaller. Negative if they are apart. */
export function shareOf([start, size, room]: Span): number {
  const overlap = Math.min(start + size, room) - Math.max(start, 0);
  return overlap < 0 ? -1 : size && room ? Math.min(1, overlap / Math.min(size, room)) : 1;
}

/** How far a span has come from the scroller's logical start, and a range's bounds in the same px. */
export type PassageOf = (
  span: Span,
  reversed: boolean,
  range?: Edges,
) => [travel: number, bounds: Bounds];

export const plainPassage: PassageOf = ([start, size, room], reversed, range) => [
  reversed ? start + size : room - start,
  range ? boundsOf(range, namedBounds(size, room)) : [0, size + room],
];
