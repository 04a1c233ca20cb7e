import { moves, movesOn, type Pose } from '../effects/pose';

/** Marks a parent whose children entrance.css plays. `scan()` would take `data-reveal-group`. */
export const GROUP_MARK = 'data-sightline-group';

/** Values for entrance.css, by what follows `--reveal-` in a custom property's name. */
export type Variables = Record<string, string | number | undefined>;

/** Which of the stylesheet's keyframes play a pose beside the fade, if not those that move. */
function keyframesFor(pose: Pose): string | undefined {
  if (pose.rotateX || pose.rotateY) return 'reveal-flip';
  if (pose.styles?.clipPath) return 'reveal-wipe';
  // A transform, even one that moves nothing, would trap fixed descendants.
  return moves(pose) || pose.styles?.filter ? undefined : 'none';
}

/** A pose as entrance.css takes it. What is `undefined` is transparent and at rest there. */
export function poseVariables(pose: Pose): Variables {
  const { x, y, unitX, unitY, mirrors, scale, rotate, rotateX = 0, rotateY = 0 } = pose;
  const { opacity, filter } = pose.styles as Variables;
  const distance = 'var(--reveal-distance)';
  return {
    fade: opacity === undefined ? 'none' : undefined,
    opacity: opacity === 0 ? undefined : (opacity ?? 1),
    x: x ? `calc(${x}*${unitX ?? distance}${mirrors ? '*var(--reveal-dir)' : ''})` : undefined,
    y: y ? `calc(${y}*${unitY ?? distance})` : undefined,
    scale,
    rotate: rotate ? `${rotate}deg` : undefined,
    axis: rotateX || rotateY ? `${rotateX},${rotateY},0` : undefined,
    filter,
    keyframes: keyframesFor(pose),
    gauge: movesOn(pose, 'x') ? 'reveal-gauge' : undefined,
  };
}
