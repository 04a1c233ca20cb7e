// The build makes `./lite` from this file, by changing where core is imported from.
import { entranceProps, type RevealOptions, reveal, revealGroup } from '@sightline/core';
import type { ObjectPlugin } from 'vue';
import type { Revealer } from '../../shared/core';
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

const single: Revealer<RevealOptions> = { start: reveal, entranceProps };
const group: Revealer<RevealOptions> = { start: revealGroup, entranceProps, isGroup: true };

/** `v-reveal`: reveals the element as it scrolls into view. Takes an effect's name or options. */
export const vReveal = /* @__PURE__ */ createDirective<RevealOptions>(single);

/** `v-reveal-group`: reveals the element's children, including those added later. */
export const vRevealGroup = /* @__PURE__ */ createDirective<RevealOptions>(group);

/** Registers `v-reveal`, `v-reveal-group` and `v-scrub`, and takes the app's default options. */
export const SightlinePlugin: ObjectPlugin<[defaults?: SightlineDefaults]> =
  /* @__PURE__ */ createPlugin({ reveal: vReveal, 'reveal-group': vRevealGroup, scrub: vScrub });

/** Reveals an element or a component as it scrolls into view. */
export const useReveal = (target: MaybeTarget, options?: UseRevealOptions): UseRevealResult =>
  useRevealWith(single, target, options);

/** Reveals an element's children, including those added later. */
export const useRevealGroup = (target: MaybeTarget, options?: UseRevealOptions): UseRevealResult =>
  useRevealWith(group, target, options);

/** Sets default options for this component and those inside it. Nested calls merge. */
export const provideDefaults: (defaults: SightlineDefaults) => void = addDefaults;
