import { poseFor } from '../../reveal/effects/pose';
import { addToAnyOwn, poseKeyframes } from '../../reveal/effects/shapes';
import { fitLastingPose } from '../../reveal/room/fit-pose';
import { canFollow } from '../../sensor/scroll/follow';
import { isScrollRange } from '../../sensor/scroll/range';
import { isPrinting, onConditions, prefersReducedMotion } from '../../shared/conditions';
import { warn } from '../../shared/report';
import { runSteps, type Steps, schedule } from '../../shared/scheduler';
import { driveByOffset } from './by-offset';
import { DURATION, seekByScroll } from './fallback';
import { viewTiming } from './native';
import { isEntrance, resolveSettings, type ScrubSettings } from './settings';
import type { ScrubEffect, ScrubHandle, ScrubOptions } from './types';

/** The effect's keyframes and easing. An entrance is kept within the room there is. */
function motionOf(element: Element, settings: ScrubSettings): [Keyframe[], easing: string] {
  const { effect, distance, easing } = settings;
  if (Array.isArray(effect)) return [effect, easing];
  const pose = poseFor(effect, distance, element);
  const fitted = isEntrance(effect) ? fitLastingPose(pose, easing, element) : { pose, easing };
  return [poseKeyframes(fitted.pose, element), fitted.easing];
}

/** Sets the animation up, and adds to `cleanUps` what undoes that. */
function* animate(element: Element, settings: ScrubSettings, cleanUps: (() => void)[]): Steps {
  yield 'read';
  const [given, easing] = motionOf(element, settings);
  const frames = addToAnyOwn(given, element);
  const byOffset = settings.clamp || isScrollRange(settings.range);
  const native = byOffset ? undefined : viewTiming(settings);

  yield 'write';
  const timing = native ?? { duration: DURATION };
  const animation = element.animate(frames, { easing, fill: 'both', ...timing });
  cleanUps.push(() => animation.cancel());
  if (native) return;
  animation.pause();
  cleanUps.push((byOffset ? driveByOffset : seekByScroll)(element, animation, settings));
}

/** Ties an animation to the progress of an element through its scroller. */
export function scrub(
  element: Element | null | undefined,
  effect: ScrubEffect,
  options: ScrubOptions = {},
): ScrubHandle {
  const inert: ScrubHandle = { destroy() {} };
  if (typeof document === 'undefined') return inert;
  if (element?.nodeType !== 1) {
    if (__DEV__) warn(undefined, 'target', element, 'an element');
    return inert;
  }
  const settings = resolveSettings(element, effect, options);
  if (!settings || !canFollow() || !element.animate) return inert;

  const cleanUps: (() => void)[] = [];
  let startedAt: number | undefined;
  let isDestroyed = false;

  const stop = (): void => {
    for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
  };
  const sync = (): void => {
    const isStill = isDestroyed || isPrinting() || (!settings.essential && prefersReducedMotion());
    // A new width may bring a new transform of the author's, or less room to travel in.
    const width = isStill ? undefined : innerWidth;
    if (width === startedAt) return;
    startedAt = width;
    stop();
    if (!isStill) cleanUps.push(runSteps(animate(element, settings, cleanUps), stop));
  };
  const stopConditions = onConditions(sync);
  schedule('read', sync);

  return {
    destroy() {
      isDestroyed = true;
      stopConditions();
      sync();
    },
  };
}
