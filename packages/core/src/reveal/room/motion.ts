import type { Steps } from '../../shared/scheduler';
import type { CleanUp } from '../effects/clips';
import { holdFor } from '../effects/hold';
import { isOpaquePose, type Pose } from '../effects/pose';
import type { EffectTiming, Restraint } from '../effects/types';
import { fitPose } from './fit-pose';

/** What a play has put on the page. It is filled in step by step, as a play may stop at any. */
export interface Motion {
  animations: Animation[];
  cleanUps: CleanUp[];
  restraint?: Restraint | undefined;
}

export type PlayTiming = EffectTiming & { fill: FillMode };

/** Starts keyframes. `isOpaque` says that they are visible from their first frame. */
export function startKeyframes(
  element: Element,
  frames: Keyframe[],
  timing: PlayTiming,
  isOpaque: boolean,
  { animations, cleanUps }: Motion,
): void {
  animations.push(element.animate(frames, timing));
  // A start pose that is not transparent must not stand in view during the delay.
  if (timing.delay && isOpaque) animations.push(element.animate({ opacity: [0, 0] }, timing.delay));
  // Firefox would scroll the page along with an anchor that one of these moves.
  if (frames.some(({ translate, rotate, scale }) => translate || rotate || scale)) {
    cleanUps.push(holdFor(element, { overflowAnchor: 'none' }));
  }
}

/** Plays a pose, with as much movement as the page can bear. It goes from the read phase to the write. */
export function* playPose(
  element: Element,
  given: Pose,
  timing: PlayTiming,
  motion: Motion,
  keyframesOf: (pose: Pose) => Keyframe[],
): Steps {
  const { pose, easing, restraint } = yield* fitPose(
    given,
    timing.easing,
    element,
    motion.cleanUps,
  );
  const frames = keyframesOf(pose);
  motion.restraint = restraint;
  yield 'write';
  startKeyframes(element, frames, { ...timing, easing }, isOpaquePose(given), motion);
}
