/** The timing of one play, with any stagger and random part already in `delay`. */
export interface EffectTiming {
  duration: number;
  delay: number;
  easing: string;
}

/** An effect that needs code, such as the curtain. */
export interface EffectPlugin {
  /** Replaces the defaults of `reveal()`. The caller's options still win. */
  defaults?: { duration?: number; easing?: string; initial?: 'auto' | 'show' | 'animate' };
  /**
   * Starts the effect and returns its animations, which must be finite. The element stays hidden
   * until they arrive. Sightline pauses, reverses and cancels them, and aborts `signal` when the
   * play is over for any reason: remove what you added then.
   */
  play(
    element: Element,
    timing: EffectTiming,
    signal: AbortSignal,
  ): Animation[] | Promise<Animation[]>;
}

/** Where an entrance starts. It ends on the element's own styles. */
export interface StartPose {
  /** From 0 to 1. Without it, the element does not fade. */
  opacity?: number | undefined;
  /** To the right, in px or as a percentage of its own width. */
  x?: number | string | undefined;
  /** Downwards, in px or as a percentage of its own height. */
  y?: number | string | undefined;
  /** 1 is its own size. */
  scale?: number | undefined;
  /** Clockwise, in degrees. */
  rotate?: number | `${number}deg` | undefined;
  /** A CSS filter, such as `'blur(4px)'`. */
  filter?: string | undefined;
}

/** A start state, and optionally an end state. Without `to`, it ends on the element's own styles. */
export interface FromTo {
  from: Keyframe;
  to?: Keyframe;
}

type Side = 'up' | 'down' | 'left' | 'right';

/** A built-in effect. A side names the direction of travel. */
export type PresetName =
  | 'fade'
  | `fade-${Side | 'start' | 'end' | `${'up' | 'down'}-${'left' | 'right'}`}`
  | `zoom-${'in' | 'out'}${'' | `-${Side}`}`
  | `${'slide' | 'flip'}-${Side}`
  | 'blur'
  | 'wipe'
  | 'slide-scale';

/** What an element does as it is revealed. `false` leaves the look to your own CSS. */
export type Effect =
  | PresetName
  | (string & {})
  | StartPose
  | { from: StartPose }
  | FromTo
  | Keyframe[]
  | PropertyIndexedKeyframes
  | EffectPlugin
  | false;

/** The four numbers of a `cubic-bezier()`. Not a tuple, so that one in a variable needs no `as const`. */
export type Bezier = readonly number[];

/** A named curve, any CSS easing, or a Bézier's four numbers. */
export type Easing =
  | Bezier
  | 'easeIn'
  | 'easeOut'
  | 'easeInOut'
  | 'linear'
  | 'ease'
  | `ease-${'in' | 'out' | 'in-out'}${'' | `-${'back' | 'sine' | 'quad' | 'cubic' | 'quart'}`}`
  | (string & {});

/** Why an effect moves less than it says. */
export type Restraint = 'snap' | 'room';
