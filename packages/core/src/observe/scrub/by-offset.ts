import { movesBox } from '../../reveal/effects/keyframes';
import { follow } from '../../sensor/scroll/follow';
import { isScrollRange } from '../../sensor/scroll/range';
import { runSteps, type Steps } from '../../shared/scheduler';
import { same } from '../../shared/update';
import { DURATION } from './fallback';
import { cssRange, scrollTiming } from './native';
import { onRelayout } from './relayout';
import type { ScrubSettings } from './settings';
import { findFrame, measureStretch, type Stretch } from './stretch';

const offsetsOf = (frame: Element): [number, number] => [frame.scrollLeft, frame.scrollTop];

const valuesOf = (stretch: Stretch): unknown[] => Object.values(stretch).flat(2);

/**
 * Drives a paused animation by its scroller's offset: through its like on a `ScrollTimeline`, or else
 * by the scroll sensor. The offsets are measured again as the layout changes. Returns a stop function.
 */
export function driveByOffset(
  element: Element,
  paused: Animation,
  settings: ScrubSettings,
): () => void {
  const { subject, axis = 'y' } = settings;
  const effect = paused.effect as KeyframeEffect;
  const frames = effect.getKeyframes();
  // A pose can lengthen its scroller, and so move the very end that it is clamped to.
  const measuresUnposed = !isScrollRange(settings.range) && movesBox(frames);
  let stretch: Stretch | undefined;
  let measuredAt: number[] | undefined;
  let native: Animation | undefined;
  let stopFollowing: (() => void) | undefined;
  let isMeasuring = false;
  let stopMeasuring: (() => void) | undefined;

  function release(): void {
    stopFollowing?.();
    native?.cancel();
    native = undefined;
    effect.target = null;
  }

  function drive({ frame, canScroll, range }: Stretch): void {
    if (native && range && canScroll && frame === stretch?.frame) {
      // A new animation would come out on top of the element's other scrubs.
      Object.assign(native, cssRange(range));
      return;
    }
    release();
    if (!range) return;
    // A timeline has no effect while there is nothing to scroll.
    const timing = canScroll && scrollTiming(frame, axis, range);
    if (timing) {
      const { easing, fill } = effect.getTiming();
      native = element.animate(frames, { easing, fill, ...timing });
      return;
    }
    stopFollowing = follow(subject, { root: frame, axis, range }, ({ progress }) => {
      effect.target = element;
      paused.currentTime = progress * DURATION;
    });
  }

  function* measure(): Steps {
    isMeasuring = true;
    yield 'read';
    const frame = findFrame(settings);
    const [left, top] = offsetsOf(frame);

    yield 'write';
    const shown = (native ?? paused).effect as KeyframeEffect;
    const isTakenOff = measuresUnposed && !!shown.target;
    if (isTakenOff) shown.target = null;

    yield 'read';
    const next = measureStretch(frame, settings);
    watch.add(subject);
    watch.add(frame);
    watch.addContent(frame, axis);
    measuredAt = [left, top];
    const wasPulledBack = isTakenOff && !same(offsetsOf(frame), measuredAt);

    yield 'write';
    if (isTakenOff) shown.target = element;
    // The reader had scrolled into room that only the pose makes.
    if (wasPulledBack) frame.scrollTo({ left, top, behavior: 'instant' });
    if (!stretch || !same(valuesOf(next), valuesOf(stretch))) drive(next);
    stretch = next;
    isMeasuring = false;
  }

  const [watch, stopWatching] = onRelayout((afterScroll) => {
    const hasNotMoved = afterScroll && stretch && same(offsetsOf(stretch.frame), measuredAt);
    if (!isMeasuring && !hasNotMoved) stopMeasuring = runSteps(measure());
  });
  effect.target = null;
  stopMeasuring = runSteps(measure());

  return () => {
    stopWatching();
    stopMeasuring?.();
    release();
  };
}
