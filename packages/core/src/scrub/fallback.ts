import { movesBox } from '../effects/keyframes';
import { follow } from '../sensor/scroll/follow';
import { type Measure, paintedBox } from '../sensor/scroll/geometry';
import { layoutBox } from './layout-box';
import type { ScrubSettings } from './settings';

/** Any length would do: these animations are never played. */
export const DURATION = 1000;

/** Seeks paused animations by the scroll sensor, as a `ViewTimeline` would. Returns a stop function. */
export function seekByScroll(
  element: Element,
  animations: Animation[],
  settings: ScrubSettings,
): () => void {
  const { subject } = settings;
  const effects = animations.map(({ effect }) => effect as KeyframeEffect);
  const frames = effects.flatMap((effect) => effect.getKeyframes());
  // A pose can hide its subject from the observer that waits for it, so far away it is taken off.
  const displaces =
    element.contains(subject) && (movesBox(frames) || frames.some((frame) => frame.clipPath));
  let applied = true;
  /** Like a timeline, it does nothing while the subject has no box. */
  let active = false;

  function apply(value: boolean): void {
    if (value !== applied) for (const effect of effects) effect.target = value ? element : null;
    applied = value;
  }

  const measure: Measure = (_, scroller) => {
    active = subject.getClientRects().length > 0;
    if ('offsetTop' in subject) return layoutBox(subject, scroller);
    // SVG has no layout offsets, so its box is read with the pose off.
    const before = applied;
    apply(before && !displaces);
    const spans = paintedBox(subject, scroller);
    apply(before);
    return spans;
  };

  apply(false);
  return follow(subject, { ...settings, measure, reach: 1 }, ({ progress }, near) => {
    apply(active && (near || !displaces));
    for (const animation of animations) animation.currentTime = progress * DURATION;
  });
}
