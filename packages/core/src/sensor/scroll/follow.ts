import { same } from '../../shared/update';
import { pageOf } from '../geometry';
import { onMove, sample } from '../motion';
import { observeShared } from '../pool';
import { type Axis, isReversed, scrollRange } from '../scrollers';
import { outerSvg } from '../svg';
import type { Reading } from '../types';
import { REST, velocityOf } from '../velocity';
import {
  type Measure,
  type PassageOf,
  paintedBox,
  plainPassage,
  type Span,
  scrollerOf,
  shareOf,
} from './geometry';
import { type LayoutWatch, watchLayout } from './layout';
import { type Reader, readers, wake } from './loop';
import { scrollOffset, wholeScrollerOf } from './offset';
import {
  boundsOf,
  clampBounds,
  type Edges,
  isScrollRange,
  mayOutlastView,
  namedBounds,
  progressAt,
} from './range';

export interface FollowOptions {
  /** The scroller; a document or `null` for the page; `undefined` for the nearest. */
  root?: Element | Document | null | undefined;
  axis?: Axis | undefined;
  range?: Edges | undefined;
  clamp?: boolean | undefined;
  measure?: Measure;
  passage?: PassageOf;
  /** How many scrollports beyond its own still count as near. */
  reach?: number;
}

/** Further than any page is long, and within every engine's layout range. */
const FAR = '4000000px';

/** A scroller's content, which always fills its view. */
const CONTENT: Record<Axis, Span> = { x: [0, 1, 1], y: [0, 1, 1] };

let followers = 0;
let layout: LayoutWatch | undefined;

/** Whether there is layout to follow. There is none on a server, or in jsdom. */
export const canFollow = (): boolean =>
  typeof IntersectionObserver === 'function' && typeof ResizeObserver === 'function';

/**
 * Sends a reading whenever an element's place in its scroller changes.
 *
 * Only a near element is measured on each frame. Any other waits on an observer whose root is
 * endless on every side but the one it lies beyond, so that a jump right over it is seen too.
 */
export function follow(
  element: Element,
  {
    root,
    axis = 'y',
    range,
    clamp,
    measure = paintedBox,
    passage = plainPassage,
    reach = 0,
  }: FollowOptions,
  listener: (reading: Reading, near: boolean) => void,
): () => void {
  const isWhole = range && isScrollRange(range);
  /** What is listened around. The root of a whole scroll may be anywhere. */
  const anchor = isWhole && root?.nodeType === 1 ? (root as Element) : element;
  const isAlwaysNear = range && mayOutlastView(range);
  let scroller: Element | undefined;
  /** The scroller's length when its content was last looked over. */
  let watchedLength: number | undefined;
  let reversed = false;
  /** Finding the scroller reads styles, so it is done once for each spell of movement. */
  let found = false;
  let last: Reading | undefined;
  let reported: unknown[] | undefined;
  let waitingOn: unknown[] | undefined;
  let stopWaiting: (() => void) | undefined;
  /** The observer may see it come a little before the measurements do, and says so only once. */
  let due = false;
  let stopped = false;

  function wait(rootMargin: string | undefined): void {
    if (same([rootMargin, scroller], waitingOn)) return;
    waitingOn = [rootMargin, scroller];
    due = false;
    stopWaiting?.();
    if (!rootMargin) return;
    // Not every engine observes the shapes inside an SVG.
    [stopWaiting] = observeShared(
      outerSvg(element),
      { root: scroller ?? element.ownerDocument, rootMargin },
      ({ isIntersecting }) => {
        due = isIntersecting;
        return due || last?.velocity ? read(performance.now()) : () => readers.delete(read);
      },
    );
  }

  function progressOf(span: Span): number {
    if (!isWhole && !clamp) return progressAt(...passage(span, reversed, range));
    const frame = scroller ?? pageOf(element);
    const offset = scrollOffset(frame, axis, reversed);
    const length = scrollRange(frame, axis);
    if (length !== watchedLength) layout?.addContent(frame, axis);
    watchedLength = length;
    if (isWhole) return length && progressAt(offset, boundsOf(range, namedBounds(length, 0)));
    const [travel, bounds] = passage(span, reversed, range);
    return progressAt(travel, clampBounds(bounds, travel - offset, travel - offset + length));
  }

  const read: Reader = (now) => {
    const fresh = !found;
    if (fresh) {
      scroller = (isWhole ? wholeScrollerOf : scrollerOf)(element, axis, root);
      reversed = isReversed(scroller ?? pageOf(element), axis);
    }
    const spans = isWhole ? CONTENT : measure(element, scroller, fresh);
    const [start, size, room] = spans[axis];
    const rendered = size > 0 || element.getClientRects().length > 0;
    const [across, down] = [shareOf(spans.x), shareOf(spans.y)];
    const inView = rendered && across >= 0 && down >= 0;
    const motion = sample(scroller ?? element.ownerDocument, now);
    const moving = now - motion.time < REST;
    const reading: Reading = {
      inView,
      ratio: inView ? across * down : 0,
      progress: rendered ? progressOf(spans[axis]) : (last?.progress ?? 0),
      // It leaves at speed. One more reading then brings it to rest, however long scrolling lasts.
      velocity: inView || last?.inView ? velocityOf(motion, now) : 0,
      direction: motion.direction,
    };
    const before = start + size < -reach * room;
    const near = rendered && (isAlwaysNear || (!before && start <= room + reach * room));
    const margins = [FAR, FAR, FAR, FAR];
    if (rendered) margins[axis === 'y' ? (before ? 0 : 2) : before ? 3 : 1] = `${reach * 100}%`;
    found = moving && near;

    return () => {
      if (stopped) return;
      wait(near ? undefined : margins.join(' '));
      if (near && fresh) layout?.add(anchor);
      readers[near || due ? 'add' : 'delete'](read);
      if (moving) wake();
      const values = [inView, reading.ratio, reading.progress, reading.velocity, near];
      if (same(values, reported)) return;
      reported = values;
      last = reading;
      listener(reading, near);
    };
  };

  const stopMoves = onMove(anchor, () => readers.has(read) && wake());
  if (!followers++) layout = watchLayout(wake);
  readers.add(read);
  wake();

  return () => {
    if (stopped) return;
    stopped = true;
    readers.delete(read);
    stopWaiting?.();
    stopMoves();
    if (!--followers) layout?.stop();
  };
}
