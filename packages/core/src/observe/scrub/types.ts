import type { Easing, FromTo, PresetName, StartPose } from '../../reveal/effects/types';
import type { ProgressOptions } from '../track/types';

/** Keyframes by property, whose lists may mix numbers and text: `{ y: [0, '50%'] }`. */
type MixedKeyframes = Record<string, string | number | readonly (string | number)[]>;

/** A preset name, a pose to start from, `{ from, to }` with either left to the element's own styles, or keyframes. */
export type ScrubEffect =
  | PresetName
  | StartPose
  | { from: StartPose }
  | Partial<FromTo>
  | Keyframe[]
  | PropertyIndexedKeyframes
  | MixedKeyframes;

export interface ScrubOptions extends ProgressOptions {
  /** The element whose passage drives the animation, or a selector. @default the animated element */
  subject?: Element | string | null | undefined;
  /** What the animation spans: a name, a start and an end, or `'scroll'`. @default 'entry' for a preset or a pose with `x` or `y`, else 'cover' */
  range?: ProgressOptions['range'];
  /** Any CSS easing, or a name such as `'ease-out-back'`. @default 'linear' */
  easing?: Easing | undefined;
  /** How far a preset travels: px, or a length in %, rem, em, vh or vw. @default 24 */
  distance?: number | string | undefined;
  /** Keeps it running under reduced motion, for what informs, such as a reading bar. @default false */
  essential?: boolean | undefined;
}

export interface ScrubHandle {
  /** Removes the animation, and leaves the element as it was. Safe to call twice. */
  destroy(): void;
}
