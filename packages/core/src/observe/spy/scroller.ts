import { scrollRange, scrolls } from '../../sensor/scrollers';
import { lineage } from '../../shared/tree';

/** The nearest ancestor that a reader can scroll up and down, or else the page. */
export function scrollerAround(element: Element | undefined): Element {
  const { body, documentElement, scrollingElement } = document;
  // The body hands its overflow to the page, unless the root has one of its own.
  const page = getComputedStyle(documentElement).overflow === 'visible' ? body : documentElement;
  const nearest = lineage(element ?? page).find(
    (node): node is Element => node !== element && node instanceof Element && scrolls(node, 'y'),
  );
  return nearest && !nearest.contains(page) ? nearest : (scrollingElement ?? page);
}

/** How far a scroller is from its top. In a reversed column, `scrollTop` counts from the bottom. */
export const offsetOf = (scroller: Element): number =>
  scroller.scrollTop +
  (getComputedStyle(scroller).flexDirection === 'column-reverse' ? scrollRange(scroller, 'y') : 0);
