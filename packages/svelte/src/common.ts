// What the default entry and `./lite` both export. That includes each type in their signatures,
// which a user's own declaration files must be able to name.
import { type InViewOptions, inView as startInView } from '@sightline/core/lite';
import {
  createInViewDirective,
  createInViewStore,
  type InViewDirective,
  type InViewStore,
} from './in-view';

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
export type { Directive } from './action';
export type { Defaults } from './defaults';
export type { InViewDirective, InViewStore, InViewValue } from './in-view';
export { createProgress, type ProgressStore, type ProgressValue, progress } from './progress';
export type { RevealDirective, RevealStoreOf } from './reveal';
export {
  createScrollSpy,
  type ScrollSpyOptions,
  type ScrollSpyStore,
  type ScrollSpyValue,
  scrollSpy,
} from './scroll-spy';
export { type ScrubValue, scrub } from './scrub';

/** Reports whether the element is in view, by callbacks and by events such as `inviewenter`. */
export const inView: InViewDirective = /* @__PURE__ */ createInViewDirective(startInView);

/** Makes an `inView` directive that is also a store. Options given to the directive go over these. */
export const createInView = (base: InViewOptions = {}): InViewStore =>
  createInViewStore(startInView, base);
