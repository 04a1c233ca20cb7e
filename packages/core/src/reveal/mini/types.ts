import type { Reading } from '../../sensor/types';
import type { Bezier, EffectPlugin, PresetName, StartPose } from '../effects/types';
import type { RevealOptions } from '../options/types';
import type { RevealHandle } from '../types';

/** What the small engine knows about an element at one moment. */
export type RevealReading = Pick<Reading, 'inView' | 'entry'>;

type Callback = (element: Element, reading: RevealReading) => void;

export interface MiniRevealOptions
  extends Pick<
    RevealOptions,
    'duration' | 'stagger' | 'select' | 'offset' | 'threshold' | 'once' | 'initial'
  > {
  /** A preset name, a start pose, or an imported effect. @default 'fade-up' */
  effect?: PresetName | (string & {}) | StartPose | { from: StartPose } | EffectPlugin | undefined;
  /** In ms, or a time such as `'0.5s'`. @default 0 */
  delay?: number | string | undefined;
  /** Any CSS easing, `'easeOut'` and its like, or a Bézier's four numbers. @default 'ease-out' */
  easing?: string | Bezier | undefined;
  /** How far a preset travels, in px. @default 24 */
  distance?: number | `${number}px` | undefined;
  /** Shows the element without motion. @default false */
  disabled?: boolean | undefined;
  /** The element passed its trigger. Also the bubbling event `reveal:enter`. */
  onEnter?: Callback | undefined;
  /** It left again. Also the bubbling event `reveal:leave`. */
  onLeave?: Callback | undefined;
  /** Its reveal began, with or without motion. Also the bubbling event `reveal:start`. */
  onStart?: Callback | undefined;
  /** Its reveal ended, with or without motion. Also the bubbling event `reveal:finish`. */
  onFinish?: Callback | undefined;
  /** It is hidden again. Also the bubbling event `reveal:reset`. */
  onReset?: Callback | undefined;
}

export type MiniRevealHandle<Options = MiniRevealOptions> = Omit<
  RevealHandle<Options>,
  'pause' | 'resume'
>;
