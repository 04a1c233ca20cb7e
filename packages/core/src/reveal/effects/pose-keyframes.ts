import { type Pose, turnOf } from './pose';

/** No transform, or one that only moves. */
const KEEPS_AXES = /^(none|matrix\(1, 0, 0, 1,)/;

/** A pose's travel as two lengths: in full with a `share` of 1, and at rest with 0. */
const travelOf = ({ x = 0, y = 0, unitX, unitY }: Pose, share: number): string[] =>
  x || y ? [`calc(${x * share}*${unitX})`, `calc(${y * share}*${unitY})`] : [];

/** A pose's scale and turns, as transform functions. */
export function shapeOf(pose: Pose, share: number): string {
  const { scale, rotate, rotateX, rotateY, isFlat } = pose;
  return [
    scale !== undefined && `scale(${scale * share + (1 - share)})`,
    rotate && `rotate(${rotate * share}deg)`,
    (rotateX || rotateY) && !isFlat && 'perspective(2500px)',
    rotateX && `rotateX(${rotateX * share}deg)`,
    rotateY && `rotateY(${rotateY * share}deg)`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** All of a pose's movement, as one `transform`. */
export function transformOf(pose: Pose, share: number): string {
  const travel = travelOf(pose, share).join();
  return `${travel && `translate(${travel})`} ${shapeOf(pose, share)}`.trim();
}

/** The keyframes of a pose for a CSS box. Its units are checked lengths. */
export function boxKeyframes(pose: Pose, element: Element): Keyframe[] {
  const own = getComputedStyle(element);
  // A transform that is added to the element's own would travel along its turned or scaled axes.
  // `translate` comes before those, but costs more to lay out among many items.
  const hasOwnAxes = [own.transform, own.rotate, own.scale].some(
    (it) => it && !KEEPS_AXES.test(it),
  );
  const transformAt = hasOwnAxes ? shapeOf : transformOf;
  const transform = transformAt(pose, 1);
  const translate = hasOwnAxes && travelOf(pose, 1).join(' ');
  const from: Keyframe = {
    offset: 0,
    ...pose.styles,
    ...(transform && { transform }),
    ...(translate && { translate }),
  };
  // Clips do not add up, and the element's own matters more.
  if (from.clipPath && own.clipPath !== 'none') delete from.clipPath;
  // These do not blend into an element's own `none`, so they name their end.
  if (from.clipPath) return [from, { offset: 1, clipPath: 'inset(-1em)' }];
  return turnOf(pose) ? [from, { offset: 1, transform: transformAt(pose, 0) }] : [from];
}
