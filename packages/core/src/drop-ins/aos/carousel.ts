// AOS judges by vertical position alone, so all of a carousel's slides show once their row is reached.
// Core waits for sight, and a slide that is cut off at the side has none. Such a slide takes the box
// that cuts it off as its anchor.

import type { RevealOptions } from '../../entries/lite';
import { clips } from '../../reveal/effects/clips';
import { displacing } from '../../reveal/effects/playing';
import { parsePlacement } from '../../reveal/full/options/parsers';
import { isElement } from '../../reveal/reveal';
import { SLIVER } from '../../reveal/trigger/sight';
import { isRendered, pageOf, positioned, spanOf } from '../../sensor/geometry';
import { clippers, scrolls } from '../../sensor/scrollers';
import { lineage } from '../../shared/tree';
import { FAR_ABOVE, type Translation } from './options';

/** A carousel's frame, and how far an element's top and bottom edges lie within the frame's, in px. */
export interface Row {
  frame: Element;
  above: number;
  below: number;
}

const cutsSides = (element: Element): boolean =>
  /hidden|clip/.test(getComputedStyle(element).overflowX) && !clips.get(element)?.x;

/** The boxes that cut an element off sideways, nearest first, up to one that the reader can scroll. */
export function framesAround(element: Element): Element[] {
  const frames: Element[] = [];
  for (const frame of clippers(element)) {
    if (scrolls(frame, 'x') || scrolls(frame, 'y')) return frames;
    if (cutsSides(frame)) frames.push(frame);
  }
  // The body stands in for a page that cuts its own sides off.
  const { body, documentElement } = document;
  const isCutByPage = [body, documentElement].some(cutsSides) && !positioned(element, /fixed/);
  return isCutByPage ? [...frames, body] : frames;
}

/** Whether an element lies wholly to one side of a frame, and not because an entrance put it there. */
function isAside(element: Element, frame: Element): boolean {
  const box = element.getBoundingClientRect();
  // Most have their middle in the frame, which is quicker to tell.
  const { left, right } = frame.getBoundingClientRect();
  const middle = (box.left + box.right) / 2;
  if (middle > left && middle < right) return false;
  const { start, end, from, to } = spanOf(
    frame === document.body ? pageOf(frame) : frame,
    'x',
    box,
  );
  const isOutside = from + SLIVER > end || to - SLIVER < start;
  return isOutside && box.width > SLIVER && displacing(element).length === displacing(frame).length;
}

/** An element, and those of its next and outermost siblings that are of its own sort. */
function withFellows(element: Element): Element[] {
  const { parentElement: parent, previousElementSibling, nextElementSibling } = element;
  return [
    element,
    previousElementSibling,
    nextElementSibling,
    parent?.firstElementChild,
    parent?.lastElementChild,
  ].filter(
    (other): other is Element =>
      other?.localName === element.localName && other.classList[0] === element.classList[0],
  );
}

/** Bootstrap's slides wait with no box, so only their name tells them from a closed tab. */
function takeTurns(slides: Element[], frame: Element): boolean {
  const isNamedSlide = ({ parentElement, className }: Element): boolean =>
    parentElement === frame && /carousel|slide/.test(className);
  return slides.some((slide) => isNamedSlide(slide) && !isRendered(slide));
}

/** What has been found in this round of measuring, by frame. Neighbours share most of their ancestors. */
const slidesIn = new Map<Element, Map<Element, boolean>>();

function isSlide(element: Element, frame: Element): boolean {
  if (!slidesIn.size) queueMicrotask(() => slidesIn.clear());
  const found = slidesIn.get(frame) ?? new Map<Element, boolean>();
  slidesIn.set(frame, found);
  if (!found.has(element)) {
    const fellows = withFellows(element);
    found.set(element, fellows.some((each) => isAside(each, frame)) || takeTurns(fellows, frame));
  }
  return !!found.get(element);
}

function isInSlide(element: Element, frame: Element): boolean {
  const path = lineage(element).filter(isElement);
  return path.slice(0, path.indexOf(frame)).some((each) => isSlide(each, frame));
}

/** How far down the page an element is laid out, whatever transforms move it. */
export function layoutTop({ offsetTop, offsetParent }: HTMLElement): number {
  const parent = offsetParent as HTMLElement | null;
  return offsetTop + (parent ? parent.clientTop + layoutTop(parent) : 0);
}

function measureRow(element: HTMLElement, frame: HTMLElement): Row {
  // With no layout box of its own, it goes by the frame's.
  if (!element.offsetParent) return { frame, above: 0, below: 0 };
  const above = layoutTop(element) - layoutTop(frame);
  return { frame, above, below: frame.offsetHeight - element.offsetHeight - above };
}

/** The row that an element is in, if one of its frames is a carousel. An unchanged one is `known` itself. */
export function rowOf(element: Element, frames: Element[], known?: Row): Row | undefined {
  // A carousel stays one, even at a moment when no slide is aside.
  const frame = frames.filter((each) => each === known?.frame || isInSlide(element, each)).at(-1);
  if (!frame) return undefined;
  const row = measureRow(element as HTMLElement, frame as HTMLElement);
  const isSame = frame === known?.frame && row.above === known.above && row.below === known.below;
  return isSame ? known : row;
}

/** Anchors an element to its frame, with the lines moved so that its own edges still decide. */
export function triggerByRow(options: Translation, { frame, above, below }: Row): RevealOptions {
  const [edge = 0] = parsePlacement(options.anchorPlacement) ?? [];
  const margin = options.rootMargin;
  const shift = Math.round(above - edge * (above + below));
  const bottom = margin.bottom - shift;
  // For `mirror` both lines move alike, since core refuses margins with no room between them.
  const top = options.reset === 'any' ? Number(margin.top) + shift : FAR_ABOVE;
  return { ...options, anchor: frame, rootMargin: { top, bottom } };
}
