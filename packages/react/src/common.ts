// What the default entry and `./lite` both export. That includes each type in their signatures,
// which a user's own declaration files must be able to name.
export type {
  AnchorPlacement,
  Bezier,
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
  ScrubEffect,
  ScrubOptions,
  Sensor,
  SensorOptions,
  StartPose,
  TrackOptions,
} from '@sightline/core/lite';
export { observerSensor, scrollSensor, scrollTick } from '@sightline/core/lite';
export type { SpyOptions } from '@sightline/core/spy';
export type { Entrance } from '../../shared/reveal';
export type { ElementRef } from './binding';
export type { ProviderProps } from './defaults';
export { InView, type InViewProps, useOnInView } from './in-view';
export type { InViewComponent, InViewPropsOf } from './in-view-component';
export type { WithRefs } from './options';
export type { PolymorphicProps } from './polymorphic';
export type { RevealComponent } from './reveal-component';
export { type UseInViewOptions, type UseInViewResult, useInView } from './use-in-view';
export type { UseRevealResult } from './use-reveal';
export {
  type UseScrollProgressOptions,
  type UseScrollProgressResult,
  useScrollProgress,
} from './use-scroll-progress';
export {
  type ScrollSpyTargets,
  type UseScrollSpyOptions,
  type UseScrollSpyResult,
  useScrollSpy,
} from './use-scroll-spy';
export { type UseScrubOptions, type UseScrubResult, useScrub } from './use-scrub';
