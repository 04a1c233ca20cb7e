import type { Easing, FromTo, PresetName } from '../../reveal/effects/types';
import type { ProgressOptions } from '../track/types';

/** A preset name, `{ from, to }` with either left to the element's own styles, or keyframes. */
export type ScrubEffect = PresetName | Partial<FromTo> | Keyframe[] | PropertyIndexedKeyframes;

export interface ScrubOptions extends ProgressOptions {
  /** The element whose passage drives the animation, or a selector. @default the animated element */
  subject?: Element | string | null | undefined;
  /** What the animation spans: a name, a start and an end, or `'scroll'`. @default 'entry' for a preset, else 'cover' */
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
