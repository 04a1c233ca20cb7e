import { pageOf } from '../../sensor/geometry';
import { paintedBox, plainPassage, scrollerOf } from '../../sensor/scroll/geometry';
import { scrollOffset, wholeScrollerOf } from '../../sensor/scroll/offset';
import { clampBounds, type Edges, isScrollRange } from '../../sensor/scroll/range';
import { isReversed, scrollRange } from '../../sensor/scrollers';
import { layoutBox } from './layout-box';
import type { ScrubSettings } from './settings';
import { stickyPassage } from './sticky';

/** The scrolling that an animation spans. It holds until the layout changes. */
export interface Stretch {
  /** The scroller, or the page's scrolling element. */
  frame: Element;
  canScroll: boolean;
  /** In terms of `scroll`. There is none while the element is to keep its own styles. */
  range?: Edges;
}

export function findFrame({ subject, axis = 'y', root, range }: ScrubSettings): Element {
  const find = isScrollRange(range) ? wholeScrollerOf : scrollerOf;
  return find(subject, axis, root) ?? pageOf(subject);
}

/** Measures a range that is `scroll`, or is clamped, as offsets of its scroller. */
export function measureStretch(frame: Element, settings: ScrubSettings): Stretch {
  const { subject, axis = 'y', range } = settings;
  const length = scrollRange(frame, axis);
  const canScroll = length > 0;
  if (isScrollRange(range)) return { frame, canScroll, range };
  // With nothing to scroll, either end of the animation could hide the content for good.
  if (!canScroll || !subject.getClientRects().length) return { frame, canScroll };

  const scroller = frame === pageOf(subject) ? undefined : frame;
  const reversed = isReversed(frame, axis);
  const span = ('offsetTop' in subject ? layoutBox : paintedBox)(subject, scroller)[axis];
  const passage = stickyPassage(subject, scroller, axis) ?? plainPassage;
  const [travel, bounds] = passage(span, reversed, range);
  const first = travel - scrollOffset(frame, axis, reversed);
  const [from, to] = clampBounds(bounds, first, first + length);
  return {
    frame,
    canScroll,
    range: [
      ['scroll', 0, from - first],
      ['scroll', 0, to - first],
    ],
  };
}
