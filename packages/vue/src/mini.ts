import {
  entranceProps,
  type InViewOptions,
  inView,
  type RevealOptions,
  reveal,
  revealGroup,
} from '@sightline/core/mini';
import type { ObjectPlugin } from 'vue';
import type { Revealer } from '../../shared/core';
import { addDefaults } from './defaults';
import { createDirective } from './directive';
import type { ReactiveOptions } from './options';
import { createPlugin } from './plugin';
import type { MaybeTarget } from './target';
import { type UseInViewResult as FullInViewResult, useInViewWith } from './use-in-view';
import { type UseRevealResult as FullResult, useRevealWith } from './use-reveal';

export type {
  Bezier,
  EffectPlugin,
  EffectTiming,
  InViewOptions,
  InViewReading,
  PresetName,
  RevealOptions,
  RevealReading,
  RevealState,
  StartPose,
} from '@sightline/core/mini';
export type { Entrance } from '../../shared/reveal';
export type { RevealDirective } from './directive';
export type { WithRefs } from './options';
export type { MaybeTarget, ReactiveOptions };

export type UseRevealOptions = ReactiveOptions<RevealOptions>;
export type UseRevealResult = Omit<FullResult, 'pause' | 'resume'>;
export type UseInViewOptions = ReactiveOptions<InViewOptions>;
export type UseInViewResult = Omit<FullInViewResult, 'direction'>;

/** Default options, by what takes them. Each may be a value, a ref or a getter. */
export interface SightlineDefaults {
  /** For `v-reveal`, `v-reveal-group`, `useReveal` and `useRevealGroup`. */
  reveal?: UseRevealOptions;
  /** For `useInView`. */
  inView?: UseInViewOptions;
}

const single: Revealer<RevealOptions> = { start: reveal, entranceProps };
const group: Revealer<RevealOptions> = { start: revealGroup, entranceProps, isGroup: true };

/** `v-reveal`: reveals the element as it scrolls into view. Takes an effect's name or options. */
export const vReveal = /* @__PURE__ */ createDirective<RevealOptions>(single);

/** `v-reveal-group`: reveals the element's children, including those added later. */
export const vRevealGroup = /* @__PURE__ */ createDirective<RevealOptions>(group);

/** Registers `v-reveal` and `v-reveal-group`, and takes the app's default options. */
export const SightlinePlugin: ObjectPlugin<[defaults?: SightlineDefaults]> =
  /* @__PURE__ */ createPlugin({ reveal: vReveal, 'reveal-group': vRevealGroup });

/** Reveals an element or a component as it scrolls into view. */
export const useReveal = (target: MaybeTarget, options?: UseRevealOptions): UseRevealResult =>
  useRevealWith(single, target, options);

/** Reveals an element's children, including those added later. */
export const useRevealGroup = (target: MaybeTarget, options?: UseRevealOptions): UseRevealResult =>
  useRevealWith(group, target, options);

/** Reports whether an element is in view. */
export const useInView = (target: MaybeTarget, options?: UseInViewOptions): UseInViewResult =>
  useInViewWith(inView, target, options);

/** Sets default options for this component and those inside it. Nested calls merge. */
export const provideDefaults: (defaults: SightlineDefaults) => void = addDefaults;
