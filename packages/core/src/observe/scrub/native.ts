import { pageOf } from '../../sensor/geometry';
import { scrollerOf } from '../../sensor/scroll/geometry';
import { isReversed } from '../../sensor/scrollers';
import type { ScrubSettings } from './settings';

declare const ViewTimeline:
  | (new (
      options: object,
    ) => AnimationTimeline & { source: Element | null })
  | undefined;

/** The options that put an animation on a `ViewTimeline`, if one would measure the right thing. */
export function nativeTiming({
  subject,
  root,
  axis = 'y',
  range,
}: ScrubSettings): KeyframeAnimationOptions | undefined {
  if (typeof ViewTimeline !== 'function' || !('offsetTop' in subject)) return undefined;
  const scroller = scrollerOf(subject, axis, root) ?? pageOf(subject);
  // WebKit runs the timeline backwards in a reversed scroller.
  if (isReversed(scroller, axis)) return undefined;
  // Without an inset, `scroll-padding` would shift the range.
  const timeline = new ViewTimeline({ subject, axis, inset: '0px' });
  // It binds to any wrapper that hides its overflow, even one that never scrolls.
  if (timeline.source !== scroller) return undefined;
  return {
    timeline,
    rangeStart: `${range} 0%`,
    rangeEnd: `${range} 100%`,
  } as KeyframeAnimationOptions;
}
