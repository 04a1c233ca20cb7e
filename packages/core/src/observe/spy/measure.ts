import { isRendered, pageOf } from '../../sensor/geometry';
import { isReversed, scrollRange } from '../../sensor/scrollers';
import { type Length, parseLength, toPx } from '../../shared/margin';
import { HEADINGS } from './fragment';
import { clamp, fitTurns, type Turn } from './turns';

/** A target, measured in scroll offsets. */
export interface Section extends Turn {
  element: Element;
  index: number;
  /** Whether its top is in the scroller's view at an offset. */
  showsAt(offset: number): boolean;
  /** The offset that a link to it scrolls to. */
  landing: number;
}

/** How far a scroller is from its top. In a reversed one, `scrollTop` counts from the bottom. */
export const offsetOf = (scroller: Element): number =>
  scroller.scrollTop + (isReversed(scroller, 'y') ? scrollRange(scroller, 'y') : 0);

/** Where the last section ends. A heading's runs on to the end of what holds all the targets. */
function bottomOf(last: Element, first: Element): number {
  let box = last;
  if (last.matches(HEADINGS)) {
    while (box.parentElement && (box === last || !box.contains(first))) box = box.parentElement;
  }
  return box.getBoundingClientRect().bottom;
}

/** Measures the targets that are drawn, and returns them from the top down. */
export function measureSections(targets: Element[], scroller: Element, line: Length): Section[] {
  const { clientHeight, clientTop } = scroller;
  const isPage = scroller === pageOf(scroller);
  const origin =
    (isPage ? 0 : scroller.getBoundingClientRect().top + clientTop) - offsetOf(scroller);
  const range = scrollRange(scroller, 'y');
  const style = getComputedStyle(scroller);
  const padding = toPx(parseLength(style.scrollPaddingTop, scroller) ?? [0, 0], clientHeight);
  // Scrolling stops at whole pixels, so one to spare lets a target that has landed count.
  const lineOffset = toPx(line, clientHeight - padding) + 1;

  const sections = targets
    .flatMap((element, index) => {
      if (!isRendered(element)) return [];
      const top = element.getBoundingClientRect().top - origin;
      const aligned = top - padding - (parseFloat(getComputedStyle(element).scrollMarginTop) || 0);
      const start = aligned - lineOffset;
      const showsAt = (offset: number): boolean => top > offset - 2 && top < offset + clientHeight;
      return { element, index, showsAt, landing: clamp(aligned, range), start, end: start };
    })
    .sort((a, b) => a.start - b.start);
  sections.forEach((section, place) => {
    section.end =
      sections[place + 1]?.start ??
      bottomOf(section.element, targets[0] as Element) - origin - padding - lineOffset;
  });
  fitTurns(sections, Math.max(1, range - 1));
  return sections;
}
