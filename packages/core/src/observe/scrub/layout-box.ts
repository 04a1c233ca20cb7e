import { pageOf } from '../../sensor/geometry';
import type { Measure } from '../../sensor/scroll/geometry';

/** Where layout put an element on the page, before any transform or scrolling. */
function originOf(element: HTMLElement): [x: number, y: number] {
  const parent = element.offsetParent as HTMLElement | null;
  const { body } = element.ownerDocument;
  if (element === body) {
    // The body reports no offsets of its own.
    const { x, y } = body.getBoundingClientRect();
    return [x + pageOf(body).scrollLeft, y + pageOf(body).scrollTop];
  }
  // Offsets from a static body count from the page's corner instead.
  if (!parent || (parent === body && getComputedStyle(body).position === 'static')) {
    return [element.offsetLeft, element.offsetTop];
  }
  const [x, y] = originOf(parent);
  return [x + parent.clientLeft + element.offsetLeft, y + parent.clientTop + element.offsetTop];
}

/** Measures as a `ViewTimeline` does, blind to transforms, so that a scrub cannot move its own input. */
export const layoutBox: Measure = (element, scroller) => {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller ?? pageOf(element);
  const [x, y] = originOf(element as HTMLElement);
  const [left, top] = scroller ? originOf(scroller as HTMLElement) : [0, 0];
  return {
    x: [x - left - (scroller?.clientLeft ?? 0) - scrollLeft, offsetWidth, clientWidth],
    y: [y - top - (scroller?.clientTop ?? 0) - scrollTop, offsetHeight, clientHeight],
  };
};
