import { runSteps, type Steps } from '../../shared/scheduler';
import { addToOwn } from '../effects/add-to-own';
import { cleanUpAll } from '../effects/clips';
import { isPlugin } from '../effects/lookup';
import { poseFor } from '../effects/pose';
import { boxKeyframes } from '../effects/pose-keyframes';
import { joinStagger } from '../effects/turns';
import type { EffectPlugin, EffectTiming } from '../effects/types';
import type { Item } from '../item';
import { type Motion, playPose } from '../room/motion';
import type { MiniSettings } from './settings';

export interface PlayHooks {
  /** The effect has taken over from the waiting look. */
  onTakeOver(): void;
  onEnd(): void;
}

/** Plays an item's effect, from before the next paint. The result stops it and clears it away. */
export function play(item: Item, settings: MiniSettings, hooks: PlayHooks): () => void {
  const { element, source } = item;
  const { effect, duration, delay, easing, distance, stagger } = settings;
  const motion: Motion = { animations: [], cleanUps: [] };
  const playing = new AbortController();
  const { signal } = playing;

  function stop(): void {
    playing.abort();
    for (const animation of motion.animations) animation.cancel();
    cleanUpAll(motion.cleanUps);
  }

  async function followToEnd(): Promise<void> {
    hooks.onTakeOver();
    await Promise.allSettled(motion.animations.map(({ finished }) => finished));
    if (!signal.aborted) hooks.onEnd();
  }

  async function playPlugin(plugin: EffectPlugin, timing: EffectTiming): Promise<void> {
    try {
      motion.animations = [...(await plugin.play(element, timing, signal))];
    } catch (error) {
      if (!signal.aborted) console.error(error);
    }
    if (signal.aborted) stop();
    else followToEnd();
  }

  function* steps(): Steps {
    const waitForTurn = stagger
      ? joinStagger(element, source.groupOf(element), stagger)
      : undefined;
    yield 'read';
    const timing = { duration, easing, delay: delay + (waitForTurn?.() ?? 0) };
    if (isPlugin(effect)) {
      yield 'write';
      playPlugin(effect, timing);
      return;
    }
    const pose = poseFor(effect, `${distance}px`, element);
    yield* playPose(element, pose, { ...timing, fill: 'backwards' }, motion, (fitted) =>
      addToOwn(boxKeyframes(fitted, element), element),
    );
    item.reason = motion.restraint;
    followToEnd();
  }

  motion.cleanUps.push(runSteps(steps(), hooks.onEnd));
  return stop;
}
