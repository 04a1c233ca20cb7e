// What the default entry and `./lite` both export.
export type { Easing, Effect, EffectPlugin, EffectTiming, PresetName } from './effects/types';
export { inView } from './in-view/in-view';
export type { InViewHandle, InViewOptions } from './in-view/types';
export type { RevealState } from './machine/types';
export type { AnchorPlacement } from './options/types';
export type {
  RevealHandle,
  RevealTarget,
  ScanHandle,
} from './reveal/types';
export { scrub } from './scrub/scrub';
export type { ScrubEffect, ScrubHandle, ScrubOptions } from './scrub/types';
export { observerSensor } from './sensor/observer';
export type { ProgressRange } from './sensor/scroll/geometry';
export { scrollTick } from './sensor/scroll/loop';
export { scrollSensor } from './sensor/scroll/sensor';
export type { Direction, Margin, Reading, Sensor, SensorOptions } from './sensor/types';
export { track } from './track/track';
export type { TrackHandle, TrackOptions } from './track/types';
