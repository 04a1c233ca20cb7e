import { movesBox } from '../../reveal/effects/keyframes';
import { follow } from '../../sensor/scroll/follow';
import { isScrollRange } from '../../sensor/scroll/range';
import { runSteps, type Steps } from '../../shared/scheduler';
import { same } from '../../shared/update';
import { DURATION } from './fallback';
import { cssRange, onTimeline, scrollTiming } from './native';
import { onRelayout } from './relayout';
import type { ScrubSettings } from './settings';
import { findFrame, measureStretch, type Stretch } from './stretch';

const effectOf = ({ effect }: Animation): KeyframeEffect => effect as KeyframeEffect;

const offsetsOf = ({ scrollLeft, scrollTop }: Element): [left: number, top: number] => [
  scrollLeft,
  scrollTop,
];

/**
 * Drives paused animations by the scroller's offset: through their likes on a `ScrollTimeline`, or
 * else by the scroll sensor. The offsets are measured again as the layout changes. Returns a stop function.
 */
export function driveByOffset(
  element: Element,
  drafts: Animation[],
  settings: ScrubSettings,
): () => void {
  const { subject, axis = 'y' } = settings;
  // A pose can lengthen its scroller, and so move the very end that it is clamped to.
  const measuresUnposed =
    !isScrollRange(settings.range) &&
    drafts.some((draft) => movesBox(effectOf(draft).getKeyframes()));
  let stretch: Stretch | undefined;
  let measuredAt: number[] | undefined;
  let natives: Animation[] = [];
  let stopFollowing: (() => void) | undefined;
  let isMeasuring = false;
  let stopMeasuring: (() => void) | undefined;

  function pose(animations: Animation[], isOn: boolean): void {
    for (const animation of animations) effectOf(animation).target = isOn ? element : null;
  }

  function release(): void {
    stopFollowing?.();
    for (const animation of natives.splice(0)) animation.cancel();
    pose(drafts, false);
  }

  function drive({ frame, canScroll, range }: Stretch): void {
    if (natives.length && range && canScroll && frame === stretch?.frame) {
      // New animations would come out on top of the element's other scrubs.
      for (const animation of natives) Object.assign(animation, cssRange(range));
      return;
    }
    release();
    if (!range) return;
    // A timeline has no effect while there is nothing to scroll.
    const timing = canScroll && scrollTiming(frame, axis, range);
    if (timing) {
      natives = drafts.map((draft) => onTimeline(element, draft, timing));
      return;
    }
    stopFollowing = follow(subject, { root: frame, axis, range }, ({ progress }) => {
      pose(drafts, true);
      for (const draft of drafts) draft.currentTime = progress * DURATION;
    });
  }

  function* measure(): Steps {
    isMeasuring = true;
    yield 'read';
    const frame = findFrame(settings);
    const [left, top] = offsetsOf(frame);
    const posed = [...drafts, ...natives].filter((one) => measuresUnposed && effectOf(one).target);

    yield 'write';
    pose(posed, false);

    yield 'read';
    const next = measureStretch(frame, settings);
    watch.add(subject);
    watch.addContent(frame, axis);
    measuredAt = [left, top];
    const wasPulledBack = !same(offsetsOf(frame), measuredAt);

    yield 'write';
    pose(posed, true);
    // The reader had scrolled into room that only the pose makes.
    if (wasPulledBack) frame.scrollTo({ left, top, behavior: 'instant' });
    if (!same(Object.values(next).flat(2), stretch && Object.values(stretch).flat(2))) drive(next);
    stretch = next;
    isMeasuring = false;
  }

  const [watch, stopWatching] = onRelayout((afterScroll) => {
    const hasNotMoved = afterScroll && stretch && same(offsetsOf(stretch.frame), measuredAt);
    if (!isMeasuring && !hasNotMoved) stopMeasuring = runSteps(measure());
  });
  pose(drafts, false);
  stopMeasuring = runSteps(measure());

  return () => {
    stopWatching();
    stopMeasuring?.();
    release();
  };
}
