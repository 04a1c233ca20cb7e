// AOS goes by an element's place in the layout, so the links of a fixed drawer are drawn while it is
// shut. Core waits for sight, which no scrolling brings them. They take the page as their anchor.

import type { RevealOptions } from '../../entries/lite';
import { SLIVER } from '../../reveal/trigger/sight';
import {
  AXES,
  framesOf,
  heightInSight,
  isRendered,
  pageOf,
  positioned,
  spanOf,
} from '../../sensor/geometry';
import { clippers, scrolls } from '../../sensor/scrollers';
import { layoutTop } from './carousel';
import { FAR_ABOVE, type Translation } from './options';

function isOutOfSight(element: Element): boolean {
  const box = element.getBoundingClientRect();
  return framesOf(element).some((frame) =>
    AXES.some((axis) => {
      const { start, end, from, to } = spanOf(frame, axis, box);
      return Math.min(end, to) - Math.max(start, from) < SLIVER;
    }),
  );
}

/** Whether an element lies above or before the start of the page, where nobody can scroll. */
function isOffPage(element: Element): boolean {
  const box = element.getBoundingClientRect();
  return AXES.some((axis) => {
    const { start, from, to, behind } = spanOf(pageOf(element), axis, box);
    const pageStart = start - behind;
    return from < pageStart - SLIVER && to < pageStart + SLIVER;
  });
}

/** Whether an element is laid out within the screen's height, where no scrolling brings it into sight. */
export function isShutAway(element: Element): boolean {
  if (!isRendered(element) || layoutTop(element as HTMLElement) > heightInSight(pageOf(element))) {
    return false;
  }
  // What a scroller hides is the reader's to find, unless the scroller is shut away itself.
  const scrollers = clippers(element).filter((box) => AXES.some((axis) => scrolls(box, axis)));
  const outermost = scrollers.at(-1) ?? element;
  return positioned(outermost, /fixed/) ? isOutOfSight(outermost) : isOffPage(outermost);
}

/** Makes an element count as reached wherever the page is scrolled to. */
export const triggerAtOnce = (options: Translation): RevealOptions => ({
  ...options,
  anchor: document.documentElement,
  anchorPlacement: 'top-bottom',
  rootMargin: { top: FAR_ABOVE, bottom: 0 },
});
