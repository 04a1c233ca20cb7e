// The build makes `./lite` from this file, by changing where core is imported from.
import { type RevealOptions, reveal, revealGroup } from '@sightline/core';
import type { ObjectPlugin } from 'vue';
import { addDefaults, type Defaults } from './defaults';
import { createDirective } from './directive';
import type { ReactiveOptions } from './options';
import { createPlugin } from './plugin';
import { vScrub } from './scrub';
import type { MaybeTarget } from './target';
import { type UseRevealResult, useRevealWith } from './use-reveal';

export * from './common';
export type { RevealOptions };
export type UseRevealOptions = ReactiveOptions<RevealOptions>;
export type SightlineDefaults = Defaults<RevealOptions>;

/** `v-reveal`: reveals the element as it scrolls into view. Takes an effect's name or options. */
export const vReveal = /* @__PURE__ */ createDirective<RevealOptions>(reveal);

/** `v-reveal-group`: reveals the element's children, including those added later. */
export const vRevealGroup = /* @__PURE__ */ createDirective<RevealOptions>(revealGroup);

/** Registers `v-reveal`, `v-reveal-group` and `v-scrub`, and takes the app's default options. */
export const SightlinePlugin: ObjectPlugin<[defaults?: SightlineDefaults]> =
  /* @__PURE__ */ createPlugin({ reveal: vReveal, 'reveal-group': vRevealGroup, scrub: vScrub });

/** Reveals an element or a component as it scrolls into view. */
export const useReveal = (target: MaybeTarget, options?: UseRevealOptions): UseRevealResult =>
  useRevealWith(reveal, target, options);

/** Reveals an element's children, including those added later. */
export const useRevealGroup = (target: MaybeTarget, options?: UseRevealOptions): UseRevealResult =>
  useRevealWith(revealGroup, target, options);

/** Sets default options for this component and those inside it. Nested calls merge. */
export const provideDefaults: (defaults: SightlineDefaults) => void = addDefaults;
