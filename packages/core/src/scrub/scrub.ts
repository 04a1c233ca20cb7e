import { addToOwn, movesBox } from '../effects/keyframes';
import { presetKeyframes } from '../effects/presets';
import { enqueue } from '../effects/queue';
import { limitTravel } from '../effects/room';
import { canFollow } from '../sensor/scroll/follow';
import { isPrinting, matches, onConditions } from '../shared/conditions';
import { checkOptions } from '../shared/option';
import { warn } from '../shared/report';
import { DURATION, seekByScroll } from './fallback';
import { nativeTiming } from './native';
import { resolveSettings, type ScrubSettings } from './settings';
import type { ScrubEffect, ScrubHandle, ScrubOptions } from './types';

/** Starts before the next paint, in one batch with any others. Returns a stop function. */
function start(element: Element, settings: ScrubSettings): () => void {
  const { effect, distance, easing } = settings;
  let animations: Animation[] = [];
  let stopSeeking: (() => void) | undefined;

  const dequeue = enqueue({
    element,
    group: undefined,
    stagger: 0,
    fail: cancel,
    prepare(box) {
      const isPreset = typeof effect === 'string';
      const frames = addToOwn(
        isPreset ? presetKeyframes(effect, distance, element) : effect,
        element,
      );
      const limit =
        isPreset && movesBox(frames) && box.width ? limitTravel(element, box) : undefined;
      const native = nativeTiming(settings);
      return () => {
        const main = element.animate(frames, { duration: DURATION, easing, fill: 'both' });
        animations = [main];
        return () => {
          animations.push(...(limit?.(main) ?? []));
          if (native) animations = animations.map((draft) => onTimeline(element, draft, native));
          else {
            for (const animation of animations) animation.pause();
            stopSeeking = seekByScroll(element, animations, settings);
          }
        };
      };
    },
  });

  function cancel(): void {
    dequeue();
    stopSeeking?.();
    for (const animation of animations) animation.cancel();
  }
  return cancel;
}

/** Replaces a timed animation with its like on a timeline. */
function onTimeline(
  element: Element,
  draft: Animation,
  native: KeyframeAnimationOptions,
): Animation {
  const effect = draft.effect as KeyframeEffect;
  const { easing, fill } = effect.getTiming();
  draft.cancel();
  return element.animate(effect.getKeyframes(), { easing, fill, ...native });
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
    warn(undefined, 'target', element, 'an element');
    return inert;
  }
  const settings = resolveSettings(element, effect, checkOptions(element, options));
  if (!settings || !canFollow() || !element.animate) return inert;

  let stop: (() => void) | undefined;
  let startedAt: number | undefined;
  let destroyed = false;

  const sync = (): void => {
    const still =
      destroyed ||
      isPrinting() ||
      (!settings.essential && matches('(prefers-reduced-motion: reduce)'));
    // A new width may bring a new transform of the author's, or less room to travel in.
    const width = still ? undefined : innerWidth;
    if (width === startedAt) return;
    startedAt = width;
    stop?.();
    stop = still ? undefined : start(element, settings);
  };
  const stopConditions = onConditions(sync);
  // After any reveal() of this task has asked what is unpainted, which a layout read would spoil.
  queueMicrotask(() => queueMicrotask(sync));

  return {
    destroy() {
      destroyed = true;
      stopConditions();
      sync();
    },
  };
}
