// What the default entry and `./lite` both export. That includes each type in their signatures,
// which a user's own declaration files must be able to name.
export type {
  AnchorPlacement,
  Direction,
  Easing,
  Effect,
  EffectPlugin,
  EffectTiming,
  InViewOptions,
  Margin,
  PresetName,
  ProgressRange,
  Reading,
  RevealState,
  Sensor,
  SensorOptions,
  TrackOptions,
} from '@sightline/core/lite';
export { observerSensor, scrollSensor, scrollTick } from '@sightline/core/lite';
export type { SpyOptions, SpyTargets } from '@sightline/core/spy';
export type { Directive } from './action';
export type { Defaults } from './defaults';
export { createInView, type InViewStore, type InViewValue, inView } from './in-view';
export { createProgress, type ProgressStore, type ProgressValue, progress } from './progress';
export type { RevealDirective, RevealStoreOf } from './reveal';
export {
  createScrollSpy,
  type ScrollSpyOptions,
  type ScrollSpyStore,
  type ScrollSpyValue,
  scrollSpy,
} from './scroll-spy';
