import { pageOf } from '../../sensor/geometry';
import { scrollerOf } from '../../sensor/scroll/geometry';
import { type Edge, type Edges, trialBounds } from '../../sensor/scroll/range';
import { type Axis, isReversed } from '../../sensor/scrollers';
import type { ScrubSettings } from './settings';

type TimelineClass = new (options: object) => AnimationTimeline & { source: Element | null };

declare const ViewTimeline: TimelineClass | undefined;
declare const ScrollTimeline: TimelineClass | undefined;

function cssEdge([name, share, px]: Edge): string {
  const offset = px ? `${px}px` : `${share * 100}%`;
  return name === 'scroll' ? offset : `${name} ${offset}`;
}

/** A range as an animation's options and properties have it. */
export const cssRange = ([start, end]: Edges): { rangeStart: string; rangeEnd: string } => ({
  rangeStart: cssEdge(start),
  rangeEnd: cssEdge(end),
});

/** The options that put an animation on a `ViewTimeline`, if one would measure the right thing. */
export function viewTiming({
  subject,
  root,
  axis = 'y',
  range,
}: ScrubSettings): KeyframeAnimationOptions | undefined {
  if (typeof ViewTimeline !== 'function' || !('offsetTop' in subject)) return undefined;
  // WebKit never finishes a range whose end comes first.
  if (trialBounds(range).some(([from, to]) => from > to)) return undefined;
  // Chromium gets every range but `cover` wrong for a subject of no length.
  const isEmpty = !(subject as HTMLElement)[axis === 'x' ? 'offsetWidth' : 'offsetHeight'];
  if (isEmpty && range.some(([name]) => name !== 'cover')) return undefined;
  const scroller = scrollerOf(subject, axis, root) ?? pageOf(subject);
  // WebKit runs the timeline backwards in a reversed scroller.
  if (isReversed(scroller, axis)) return undefined;
  // Without an inset, `scroll-padding` would shift the range.
  const timeline = new ViewTimeline({ subject, axis, inset: '0px' });
  // It binds to any wrapper that hides its overflow, even one that never scrolls.
  if (timeline.source !== scroller) return undefined;
  return { timeline, ...cssRange(range) } as KeyframeAnimationOptions;
}

/** The options that put an animation on a `ScrollTimeline`, if there is one that runs the right way. */
export function scrollTiming(
  source: Element,
  axis: Axis,
  range: Edges,
): KeyframeAnimationOptions | undefined {
  if (typeof ScrollTimeline !== 'function' || isReversed(source, axis)) return undefined;
  const timeline = new ScrollTimeline({ source, axis });
  return { timeline, ...cssRange(range) } as KeyframeAnimationOptions;
}
