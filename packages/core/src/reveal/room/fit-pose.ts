import type { Steps } from '../../shared/scheduler';
import type { CleanUp } from '../effects/clips';
import { moves, type Pose } from '../effects/pose';
import type { Restraint } from '../effects/types';
import { areasAround } from './area';
import { reachOf, setbackFor, swingOf } from './path';
import { posePath, travelInPx } from './pose-path';
import { type Course, makeRoom, roomFor, type Squeeze } from './room';
import { movesSnapPoint } from './snap';

/** As much of a pose and an easing as the page can bear, and why that is less than was asked. */
export interface FittedPose {
  pose: Pose;
  easing: string;
  restraint?: Restraint;
}

const coursesOf = (pose: Pose, easing: string, element: Element): Course[] =>
  areasAround(element).map((area) => ({ area, path: posePath(pose, easing, area, element) }));

/** An easing that stays between the start pose and rest. */
export function withoutOvershoot(easing: string): string {
  const [least, most] = swingOf(easing);
  return least < 0 || most > 1 ? 'ease-out' : easing;
}

/** Shortens a pose's travel to the room there is. */
function cutPose(
  given: Pose,
  givenEasing: string,
  squeezes: Squeeze[],
  element: Element,
): FittedPose {
  const pose: Pose = { ...given, isFlat: true };
  const easing = withoutOvershoot(givenEasing);
  for (const { area, room } of squeezes) {
    if (room === undefined) return { pose: { styles: given.styles }, easing, restraint: 'room' };
    const setback = setbackFor(posePath(pose, easing, area, element), room);
    pose[area.axis] = travelInPx(pose, area.axis, element) - area.sign * setback;
    pose[area.axis === 'x' ? 'unitX' : 'unitY'] = '1px';
  }
  return { pose, easing, restraint: 'room' };
}

/** Makes room for a pose whose units are px or %, or else cuts it. Start it in the read phase. */
export function* fitPose(
  pose: Pose,
  easing: string,
  element: Element,
  cleanUps: CleanUp[],
): Steps<FittedPose> {
  if (!moves(pose)) return { pose, easing };
  if (movesSnapPoint(element, pose)) {
    return { pose: { styles: pose.styles }, easing, restraint: 'snap' };
  }
  const squeezes = yield* makeRoom(element, coursesOf(pose, easing, element), cleanUps);
  return squeezes.length ? cutPose(pose, easing, squeezes, element) : { pose, easing };
}

/** Cuts a pose that may stand for good, as a scrubbed one does, for which no clip could be held. */
export function fitLastingPose(pose: Pose, easing: string, element: Element): FittedPose {
  const squeezes = coursesOf(pose, easing, element)
    .map((course) => ({ ...course, room: roomFor(course.area, element) }))
    .filter(({ path, room }) => reachOf(path) > room);
  return squeezes.length ? cutPose(pose, easing, squeezes, element) : { pose, easing };
}
