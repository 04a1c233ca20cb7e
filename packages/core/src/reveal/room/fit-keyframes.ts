// Keyframes may go anywhere, so they are tried out before the paint.
import type { Steps } from '../../shared/scheduler';
import type { CleanUp } from '../effects/clips';
import { movesBox, withoutMovement } from '../effects/keyframes';
import type { Restraint } from '../effects/types';
import { areasAround, roomIn } from './area';
import { withoutOvershoot } from './fit-pose';
import { setbackFor, swingOf } from './path';
import { type Course, makeRoom, type Squeeze } from './room';
import { movesSnapPoint } from './snap';

/** As much of some keyframes and an easing as the page can bear, and why that is less than was asked. */
export interface FittedKeyframes {
  frames: Keyframe[];
  easing: string;
  /** A start that is to be added, to keep them within an area. */
  setback?: Keyframe;
  restraint?: Restraint;
}

/** Each costs a layout for all that start together. */
const MOST_TRIALS = 12;
/** A turn may reach furthest between two keyframes. */
const THROUGH_A_TURN = [0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 0.99];

/** Stylesheets and their minifiers write no transform in several ways, such as `translateZ(0)`. */
const NO_TRANSFORM = /^(none|translate\w*\(0(px|%)(, 0(px|%))*\))$/;

const isAtRest = ({ offset, transform, ...others }: Keyframe): boolean =>
  offset === 1 && NO_TRANSFORM.test(`${transform}`) && !movesBox([others]);

/** The points of progress at which keyframes may reach furthest. */
export function trialsFor(frames: Keyframe[]): number[] {
  const moving = frames.filter((frame) => movesBox([frame]));
  const turns = moving.some(
    ({ rotate, transform }) => rotate || /rotate|skew/.test(`${transform}`),
  );
  const offsets = moving.filter((frame) => !isAtRest(frame)).map(({ offset }) => offset ?? 0);
  return [...new Set([...offsets.slice(0, MOST_TRIALS), ...(turns ? THROUGH_A_TURN : [])])];
}

function* tryOut(frames: Keyframe[], element: Element, cleanUps: CleanUp[]): Steps<Course[]> {
  const courses: Course[] = areasAround(element).map((area) => ({ area, path: [] }));
  if (!courses.length) return courses;
  const roomAtRest = courses.map(({ area }) => roomIn(area, element));

  yield 'write';
  const trial = element.animate(frames, { duration: 1, fill: 'both' });
  cleanUps.push(() => trial.cancel());
  for (const progress of trialsFor(frames)) {
    trial.currentTime = progress;
    yield 'read';
    courses.forEach(({ area, path }, at) => {
      const advance = (roomAtRest[at] as number) - roomIn(area, element);
      path.push({ share: 1 - progress, advance });
    });
    yield 'write';
  }
  trial.cancel();
  yield 'read';
  return courses;
}

/** A course with the steps that an easing adds by going beyond the first keyframe or the last. */
function withOvershoot({ area, path }: Course, easing: string): Course {
  const atStart = path.find(({ share }) => share === 1)?.advance ?? 0;
  const swings = swingOf(easing).map((share) => ({ share, advance: share * atStart }));
  return { area, path: [...path, ...swings] };
}

/** The px by which to move the start back on each axis. They are infinite if no setback would do. */
function setbacksFor(squeezes: Squeeze[]): { x: number; y: number } {
  const back = { x: 0, y: 0 };
  for (const { area, path, room } of squeezes) {
    const steady = path.filter(({ share }) => share >= 0 && share <= 1);
    back[area.axis] -= area.sign * (room === undefined ? Infinity : setbackFor(steady, room));
  }
  return back;
}

/** Makes room for keyframes, or else cuts them. Start it in the read phase. */
export function* fitKeyframes(
  frames: Keyframe[],
  easing: string,
  element: Element,
  cleanUps: CleanUp[],
): Steps<FittedKeyframes> {
  if (!movesBox(frames)) return { frames, easing };
  if (movesSnapPoint(element))
    return { frames: withoutMovement(frames), easing, restraint: 'snap' };
  const tried = yield* tryOut(frames, element, cleanUps);
  const courses = tried.map((course) => withOvershoot(course, easing));
  const squeezes = yield* makeRoom(element, courses, cleanUps);
  if (!squeezes.length) return { frames, easing };

  const { x, y } = setbacksFor(squeezes);
  const cut = { easing: withoutOvershoot(easing), restraint: 'room' } as const;
  if (!Number.isFinite(x + y)) return { ...cut, frames: withoutMovement(frames) };
  return { ...cut, frames, setback: { offset: 0, translate: `${x}px ${y}px`, composite: 'add' } };
}
