import { movesBox } from '../../reveal/effects/keyframes';
import { pageOf } from '../../sensor/geometry';
import { follow } from '../../sensor/scroll/follow';
import {
  type Measure,
  type PassageOf,
  paintedBox,
  plainPassage,
} from '../../sensor/scroll/geometry';
import { scrollRange } from '../../sensor/scrollers';
import { layoutBox } from './layout-box';
import type { ScrubSettings } from './settings';
import { stickyPassage } from './sticky';

/** Any length would do: such an animation is never played. */
export const DURATION = 1000;

/** Seeks a paused animation by the scroll sensor, as a `ViewTimeline` would. Returns a stop function. */
export function seekByScroll(
  element: Element,
  animation: Animation,
  settings: ScrubSettings,
): () => void {
  const { subject, axis = 'y' } = settings;
  const effect = animation.effect as KeyframeEffect;
  const frames = effect.getKeyframes();
  // A pose can hide its subject from the observer that waits for it, so far away it is taken off.
  const displaces =
    element.contains(subject) && (movesBox(frames) || frames.some((frame) => frame.clipPath));
  let applied = true;
  /** Like a timeline, it does nothing while the subject has no box. */
  let active = false;
  let sticky: PassageOf | undefined;
  /** The scroll range that `sticky` was measured in. */
  let stickyRange = 0;

  function apply(value: boolean): void {
    if (value !== applied) effect.target = value ? element : null;
    applied = value;
  }

  const measure: Measure = (_, scroller, fresh) => {
    active = subject.getClientRects().length > 0;
    const rangeNow = (): number => scrollRange(scroller ?? pageOf(subject), axis);
    if (fresh || (sticky && stickyRange !== rangeNow())) {
      sticky = stickyPassage(subject, scroller, axis);
      stickyRange = rangeNow();
    }
    if ('offsetTop' in subject) return layoutBox(subject, scroller);
    // SVG has no layout offsets, so its box is read with the pose off.
    const before = applied;
    apply(before && !displaces);
    const spans = paintedBox(subject, scroller);
    apply(before);
    return spans;
  };

  const passage: PassageOf = (...place) => (sticky ?? plainPassage)(...place);

  apply(false);
  return follow(subject, { ...settings, measure, passage, reach: 1 }, (reading, near) => {
    apply(active && (near || !displaces));
    animation.currentTime = reading.progress * DURATION;
  });
}
