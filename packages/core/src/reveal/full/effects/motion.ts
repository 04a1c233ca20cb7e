import type { Steps } from '../../../shared/scheduler';
import { hold } from '../../effects/hold';
import { movesBox, startsOpaque, withoutMovement } from '../../effects/keyframes';
import { presets } from '../../effects/presets';
import { addToAnyOwn, presetKeyframes } from '../../effects/shapes';
import type { EffectTiming, PresetName, Restraint } from '../../effects/types';
import { findClipper, holdClip } from '../../room/clip';
import { cutTravel, findLimits, forgetPose, willCross } from '../../room/room';
import { movesSnapPoint } from '../../room/snap';

/** What a play has put on the page. It is filled in step by step, as a play may stop at any. */
export interface Motion {
  animations: Animation[];
  cleanUps: (() => void)[];
  restraint?: Restraint;
}

/**
 * Plays a preset or keyframes, with as much movement as the page can bear. It starts in the read
 * phase, and calls `onTakeOver` once the effect stands in for the waiting look.
 */
export function* playKeyframes(
  element: Element,
  effect: PresetName | Keyframe[],
  distance: string,
  timing: EffectTiming & { fill: FillMode },
  motion: Motion,
  onTakeOver: () => void,
): Steps {
  const isPreset = typeof effect === 'string';
  const preset = isPreset ? presets[effect] : undefined;
  let frames = isPreset ? presetKeyframes(effect, distance, element) : effect;
  if (movesBox(frames) && movesSnapPoint(element, preset)) {
    frames = withoutMovement(frames);
    motion.restraint = 'snap';
  }
  frames = addToAnyOwn(frames, element);
  const moves = movesBox(frames);
  const limits = (moves ? findLimits(element, preset, distance) : []).map((limit) => ({
    ...limit,
    clipper: findClipper(element, limit.area),
  }));

  yield 'write';
  const { animations, cleanUps } = motion;
  const main = element.animate(frames, timing);
  animations.push(main);
  // A start pose that is not transparent must not stand in view during the delay.
  if (timing.delay && startsOpaque(effect))
    animations.push(element.animate({ opacity: [0, 0] }, timing.delay));
  // Firefox would scroll the page along with an anchor that `translate` or the like moves.
  if (moves && !isPreset) {
    const unanchored = hold(element, { overflowAnchor: 'none' });
    cleanUps.push(() => unanchored.cancel());
  }
  onTakeOver();
  if (!limits.length) return;

  yield 'read';
  const crossed = limits.filter((limit) => willCross(element, limit));

  yield 'write';
  for (const { area, clipper } of crossed) if (clipper) cleanUps.push(holdClip(clipper, area.axis));
  const unclipped = crossed.filter(({ clipper }) => !clipper);
  if (unclipped.length) {
    motion.restraint = 'room';
    animations.push(...(yield* cutTravel(element, main, unclipped)));
  } else if (crossed.length) yield* forgetPose(element, main);
}
