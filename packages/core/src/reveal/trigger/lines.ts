import { framesOf, positioned, type Span, spanOf } from '../../sensor/geometry';
import { type Axis, isTall, scrollRange, scrollsByAccident } from '../../sensor/scrollers';
import { type Length, type Sides, toPx } from '../../shared/margin';
import { lineage } from '../../shared/tree';
import { marginsOn, NO_LENGTH } from './margins';
import type { Side } from './sight';

/** A scroller within this many px of its limit has reached it. */
const LIMIT = 4;
/** A line is crossed within this many px. */
const TOLERANCE = 0.5;

/** What places an element's trigger lines. Each is as at the edge of sight if it is not set. */
export interface LineSettings {
  root?: Node | null;
  margin?: Sides | undefined;
  offset?: Length | undefined;
  threshold?: number;
  /** How far down the element its edge is, and how far down the root its line: 0, 0.5 or 1. */
  edge?: number;
  line?: number;
  exit?: boolean;
}

/** The trigger lines in one scroller, in the coordinates of its span. */
export interface Lines {
  scroller: Element;
  axis: Axis;
  span: Span;
  /** The line that an element crosses on its way in, and the one on the far side. */
  near: number;
  far: number;
  /** How many px the element is short of the near line, and beyond the far one. */
  shortBy: number;
  beyondBy: number;
}

/** An engine from before `zoom` was standardised gives boxes that no line can be judged by. */
const isMisreported = (element: Element): boolean =>
  !('currentCSSZoom' in element) &&
  lineage(element).some(
    (node) => node.nodeType === 1 && +(getComputedStyle(node as Element).zoom || 1) !== 1,
  );

/** Whether the reader is expected to scroll it. Sideways, that takes a box that the screen can show. */
const carries = ({ scroller, axis, span }: Lines): boolean =>
  /auto|scroll/.test(span.overflow) &&
  (axis === 'y' ? !scrollsByAccident(scroller) : !isTall(scroller));

function linesIn(scroller: Element, box: DOMRect, settings: LineSettings): Lines {
  const { margin, offset = NO_LENGTH, threshold = 0, edge = 0, line = 1 } = settings;
  const axis = scrollRange(scroller, 'x') > scrollRange(scroller, 'y') ? 'x' : 'y';
  const span = spanOf(scroller, axis, box);
  const room = span.end - span.start;
  const size = span.to - span.from;
  const [farInset = 0, nearInset = 0] = marginsOn(margin, axis, span.sign).map(
    (length) => toPx(offset, room) - toPx(length, room),
  );
  const far = span.start + farInset;
  const near = span.start + room * line - nearInset;
  const needed = threshold * Math.max(0, Math.min(size, near - far));
  const shortBy = span.from + Math.max(needed, edge * size) - near;
  return { scroller, axis, span, near, far, shortBy, beyondBy: far - span.to + needed };
}

/** The lines of each scroller that can carry an element, nearest first. */
export function linesAround(element: Element, settings: LineSettings): Lines[] {
  if (isMisreported(element)) return [];
  const box = element.getBoundingClientRect();
  const pin = positioned(element, /fixed|sticky/);
  const ancestors = lineage(element);
  // Scrolling does not move what is pinned, so the scrollers outside a pin have no say.
  const movers = ancestors.slice(0, pin ? ancestors.indexOf(pin) + 1 : undefined);
  return framesOf(element, settings.root)
    .filter((frame) => movers.includes(frame))
    .map((frame) => linesIn(frame, box, settings))
    .filter(carries);
}

/** Where an element is, relative to its lines. One counts only while scrolling can still cross it. */
export function sideOfLines(
  element: Element,
  settings: LineSettings,
  isScrollingBack: (lines: Lines) => boolean,
): Side {
  for (const lines of linesAround(element, settings)) {
    const { span, shortBy, beyondBy } = lines;
    if (span.ahead > LIMIT && shortBy > TOLERANCE) return 'ahead';
    // Without `exit`, the far line holds back only what a reader scrolling back is about to reach.
    const holdsBack =
      settings.exit || (settings.line !== 0 && span.from < span.start && isScrollingBack(lines));
    if (holdsBack && span.behind > LIMIT && beyondBy > TOLERANCE) return 'passed';
  }
  return 'inside';
}
