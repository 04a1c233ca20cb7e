import { type Axis, scrolls } from '../scrollers';
import { scrollerOf } from './geometry';

/** How far a scroller is from its logical start, in px. */
export const scrollOffset = (frame: Element, axis: Axis, reversed: boolean): number =>
  (axis === 'x' ? frame.scrollLeft : frame.scrollTop) * (reversed ? -1 : 1);

/** The scroller that the range `scroll` follows. A root need not be around the element. None is the page. */
export function wholeScrollerOf(
  element: Element,
  axis: Axis,
  root: Node | null | undefined,
): Element | undefined {
  const { body, documentElement } = element.ownerDocument;
  const scroller = root?.nodeType === 1 ? (root as Element) : scrollerOf(element, axis, root);
  if (scroller && scroller !== body && scroller !== documentElement) return scroller;
  // Where the root has an overflow of its own, what the reader takes for the page may be the body.
  const keepsOverflow = body && getComputedStyle(documentElement).overflow !== 'visible';
  return keepsOverflow && scrolls(body, axis) ? body : undefined;
}
