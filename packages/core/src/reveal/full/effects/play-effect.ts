import type { Steps } from '../../../shared/scheduler';
import { holdFor } from '../../effects/hold';
import { startsOpaque } from '../../effects/keyframes';
import { type Pose, poseFor } from '../../effects/pose';
import { addToAnyOwn, poseKeyframes } from '../../effects/shapes';
import type { PresetName } from '../../effects/types';
import { fitKeyframes } from '../../room/fit-keyframes';
import { type Motion, type PlayTiming, playPose, startKeyframes } from '../../room/motion';

/** Has the browser say what a distance such as `2rem` or a `calc()` comes to on each axis. */
function* withUnitsInPx(pose: Pose, element: Element, { cleanUps }: Motion): Steps<Pose> {
  const units = [pose.unitX, pose.unitY];
  if (!(pose.x || pose.y) || units.every((unit) => /^-?[\d.]+(px|%)$/.test(`${unit}`))) return pose;
  yield 'write';
  // This property takes two lengths, has percentages of the element's size, and moves nothing here.
  const undo = holdFor(element, { perspectiveOrigin: units.join(' ') });
  cleanUps.push(undo);
  yield 'read';
  const [unitX, unitY] = getComputedStyle(element).perspectiveOrigin.split(' ');
  undo();
  return { ...pose, unitX, unitY };
}

function* playKeyframes(
  element: Element,
  effect: Keyframe[],
  timing: PlayTiming,
  motion: Motion,
): Steps {
  const given = addToAnyOwn(effect, element);
  const fitted = yield* fitKeyframes(given, timing.easing, element, motion.cleanUps);
  const { frames, easing, setback } = fitted;
  motion.restraint = fitted.restraint;
  yield 'write';
  const start = (some: Keyframe[], isOpaque: boolean): void =>
    startKeyframes(element, some, { ...timing, easing }, isOpaque, motion);
  // One animation cannot start a property twice. But apart, one of the two would run on Chromium's
  // compositor, and could start a frame after the other.
  const isApart = setback && frames.some(({ translate }) => translate);
  start(setback && !isApart ? [setback, ...frames] : frames, startsOpaque(effect));
  if (isApart) start([setback], false);
}

/** Plays a preset, a pose or keyframes on any element. It goes from the read phase to the write. */
export function* playEffect(
  element: Element,
  effect: PresetName | Pose | Keyframe[],
  distance: string,
  timing: PlayTiming,
  motion: Motion,
): Steps {
  if (Array.isArray(effect)) return yield* playKeyframes(element, effect, timing, motion);
  const pose = yield* withUnitsInPx(poseFor(effect, distance, element), element, motion);
  yield* playPose(element, pose, timing, motion, (fitted) =>
    addToAnyOwn(poseKeyframes(fitted, element), element),
  );
}
