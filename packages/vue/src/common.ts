// What the default entry and `./lite` both export. That includes each type in their signatures,
// which a user's own declaration files must be able to name.
import { inView } from '@sightline/core/lite';
import type { MaybeTarget } from './target';
import { type UseInViewOptions, type UseInViewResult, useInViewWith } from './use-in-view';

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
export type { SpyOptions, SpyTargets } from '@sightline/core/spy';
export type { Entrance } from '../../shared/reveal';
export type { Defaults } from './defaults';
export type { RevealDirective } from './directive';
export type { ReactiveOptions, WithRefs } from './options';
export {
  type ScrubDirective,
  type ScrubValue,
  type UseScrubOptions,
  type UseScrubResult,
  useScrub,
  vScrub,
} from './scrub';
export type { MaybeTarget } from './target';
export type { UseInViewOptions, UseInViewResult } from './use-in-view';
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

/** Reports whether an element is in view. */
export const useInView = (target: MaybeTarget, options?: UseInViewOptions): UseInViewResult =>
  useInViewWith(inView, target, options);
