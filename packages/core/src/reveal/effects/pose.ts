import { presets } from './presets';
import type { PresetName } from './types';

/** Where an entrance starts. A preset is a named one. */
export interface Pose {
  x?: number;
  y?: number;
  /** The CSS lengths that `x` and `y` count. Without one, that is the `distance` option. */
  unitX?: string;
  unitY?: string;
  /** Mirrors `x` in right-to-left text. */
  mirrors?: true;
  scale?: number;
  /** In degrees. */
  rotate?: number;
  rotateX?: number;
  rotateY?: number;
  /** Turns with no perspective. */
  isFlat?: boolean;
  styles?: Keyframe;
}

/** A preset as a pose, with the fade that all of them have. */
export const poseOf = (effect: PresetName | Pose): Pose =>
  typeof effect === 'string'
    ? { ...presets[effect], styles: { opacity: 0, ...presets[effect].styles } }
    : effect;

/** A pose as it applies to an element: in its writing direction, and with its units filled in. */
export function poseFor(effect: PresetName | Pose, distance: string, element: Element): Pose {
  const pose = { unitX: distance, unitY: distance, ...poseOf(effect) };
  const isMirrored = pose.mirrors && getComputedStyle(element).direction === 'rtl';
  return isMirrored ? { ...pose, x: -(pose.x as number) } : pose;
}

/** The most degrees by which a pose turns about any axis. */
export const turnOf = ({ rotate = 0, rotateX = 0, rotateY = 0 }: Pose): number =>
  Math.max(...[rotate, rotateX, rotateY].map(Math.abs));

/** Whether a pose moves an element's edges along an axis. */
export const movesOn = (pose: Pose, axis: 'x' | 'y'): boolean =>
  !!(pose[axis] || pose.scale !== undefined || turnOf(pose));

export const moves = (pose: Pose): boolean => movesOn(pose, 'x') || movesOn(pose, 'y');

/** The styles of a pose that only repaints, which is safe to wait in and needs no hiding. */
export const visiblePose = (pose: Pose): Keyframe | undefined =>
  moves(pose) || pose.styles?.opacity === 0 ? undefined : pose.styles;

/** Whether a pose that is hidden while it waits is visible from the very first frame of its play. */
export const isOpaquePose = (pose: Pose): boolean => moves(pose) && pose.styles?.opacity !== 0;
