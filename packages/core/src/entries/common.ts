// What the default entry and `./lite` both export.

export type { RevealState } from '../machine/types';
export { inView } from '../observe/in-view/in-view';
export type { InViewHandle, InViewOptions } from '../observe/in-view/types';
export { scrub } from '../observe/scrub/scrub';
export type { ScrubEffect, ScrubHandle, ScrubOptions } from '../observe/scrub/types';
export { track } from '../observe/track/track';
export type { TrackHandle, TrackOptions } from '../observe/track/types';
export type {
  Bezier,
  Easing,
  Effect,
  EffectPlugin,
  EffectTiming,
  PresetName,
  StartPose,
} from '../reveal/effects/types';
export {
  type EntranceProps,
  entrancePropsWithCurves as entranceProps,
} from '../reveal/entrance/props';
export type { AnchorPlacement } from '../reveal/options/types';
export type {
  RevealHandle,
  RevealTarget,
  ScanHandle,
} from '../reveal/types';
export { observerSensor } from '../sensor/observer';
export type { ProgressRange } from '../sensor/scroll/geometry';
export { scrollTick } from '../sensor/scroll/loop';
export { scrollSensor } from '../sensor/scroll/sensor';
export type { Direction, Margin, Reading, Sensor, SensorOptions } from '../sensor/types';
