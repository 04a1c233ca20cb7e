import type { Pose } from '../effects/pose';

/** Marks a parent whose children entrance.css plays. `scan()` would take `data-reveal-group`. */
export const GROUP_MARK = 'data-sightline-group';

/** Values for entrance.css, by what follows `--reveal-` in a custom property's name. */
export type Variables = Record<string, string | number | undefined>;

/** Which of the stylesheet's keyframes play a pose, beside the fade. */
function keyframesFor({ x, y, scale, rotateX, rotateY, styles }: Pose): string | undefined {
  if (rotateX || rotateY) return 'reveal-flip';
  if (styles?.clipPath) return 'reveal-wipe';
  // A transform, even one that moves nothing, would trap fixed descendants.
  return x || y || scale || styles?.filter ? undefined : 'none';
}

/** A pose as entrance.css takes it. What is `undefined` is at rest there. */
export function poseVariables(pose: Pose): Variables {
  const { x = 0, y = 0, unitX, unitY, mirrors, scale, rotateX = 0, rotateY = 0, styles } = pose;
  const distance = 'var(--reveal-distance)';
  const turn = rotateX || rotateY;
  return {
    x: x ? `calc(${x}*${unitX ?? distance}${mirrors ? '*var(--reveal-dir,1)' : ''})` : undefined,
    y: y ? `calc(${y}*${unitY ?? distance})` : undefined,
    scale,
    axis: turn ? `${rotateX},${rotateY},0` : undefined,
    filter: styles?.filter as string | undefined,
    keyframes: keyframesFor(pose),
    gauge: x || scale || turn ? 'reveal-gauge' : undefined,
  };
}
