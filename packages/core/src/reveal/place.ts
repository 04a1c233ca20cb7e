import { AXES, framesOf, isRendered, pageOf, positioned, spanOf } from '../sensor/geometry';
import { motionAround } from '../sensor/motion';
import { scrollRange } from '../sensor/scrollers';
import { type Length, type Sides, toPx } from '../shared/margin';
import { lineage } from '../shared/tree';
import type { Settings } from './settings';

/** Ahead of the reader (1), here (0), or passed (-1). */
export type Place = 1 | 0 | -1;

/** A scroller within this many px of its limit has reached it. */
const LIMIT = 4;

const NONE: Length = [0, 0];

/** The margins at the start and the end of an axis. */
const marginsOn = (sides: Sides | undefined, axis: string, sign: number): Length[] => {
  const pair = (axis === 'y' ? [0, 2] : [3, 1]).map((side) => sides?.[side] ?? NONE);
  return sign > 0 ? pair : pair.reverse();
};

/** An engine from before `zoom` was standardised gives boxes that no line can be judged by. */
const isMisreported = (element: Element): boolean =>
  !('currentCSSZoom' in element) &&
  lineage(element).some(
    (node) => node.nodeType === 1 && +(getComputedStyle(node as Element).zoom || 1) !== 1,
  );

/** Where an element is, relative to what its frames let through. One with no box is not reached. */
export function sightOf(element: Element, root?: Node | null, margin?: Sides): Place {
  if (!isRendered(element)) return 1;
  const box = element.getBoundingClientRect();
  const frames = framesOf(element, root);
  for (const frame of frames) {
    for (const axis of AXES) {
      const { start, end, from, to, sign, overflow } = spanOf(frame, axis, box);
      const [before = 0, after = 0] = marginsOn(
        frame === frames.at(-1) ? margin : undefined,
        axis,
        sign,
      ).map((length) => toPx(length, end - start));
      if (overflow === 'visible') continue;
      if (from > end + after || start === end) return 1;
      if (to < start - before) return -1;
    }
  }
  return 0;
}

/**
 * Where an element is, relative to the trigger lines of each scroller around it. A line counts only
 * while scrolling can still carry the element over it.
 */
export function triggerOf(element: Element, settings: Settings): Place {
  const { root, margin, offset = NONE, threshold, edge, line, exit } = settings;
  if (isMisreported(element)) return 0;
  const box = element.getBoundingClientRect();
  const { vertical, horizontal } = motionAround(element).direction;
  const pin = positioned(element, /fixed|sticky/);
  const ancestors = lineage(element);
  // Scrolling does not move what is pinned, so the scrollers outside a pin have no say.
  const inside = ancestors.slice(0, pin ? ancestors.indexOf(pin) + 1 : undefined);

  for (const frame of framesOf(element, root)) {
    const axis = scrollRange(frame, 'x') > scrollRange(frame, 'y') ? 'x' : 'y';
    const { start, end, from, to, behind, ahead, sign, overflow } = spanOf(frame, axis, box);
    const size = end - start;
    // A wrapper that is taller than the screen scrolls only by accident.
    const isTall = frame !== pageOf(frame) && frame.clientHeight > innerHeight * 1.5;
    if (!/auto|scroll/.test(overflow) || !inside.includes(frame) || isTall) continue;

    const [before = 0, after = 0] = marginsOn(margin, axis, sign).map(
      (length) => toPx(offset, size) - toPx(length, size),
    );
    const first = start + before;
    const last = start + size * line - after;
    const needed = threshold * Math.max(0, Math.min(to - from, last - first));
    if (ahead > LIMIT && from + Math.max(needed, edge * (to - from)) > last + 0.5) return 1;

    // Without `exit`, the far line holds back only what a reader scrolling back is about to reach.
    const heading = axis === 'y' ? vertical : horizontal;
    const isBack = !!heading && /up|left/.test(heading) === sign > 0;
    const holds = exit || (isBack && line > 0 && from < start);
    if (holds && behind > LIMIT && to - needed < first - 0.5) return -1;
  }
  return 0;
}
