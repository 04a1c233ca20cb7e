import { type ScrubEffect, type ScrubOptions, scrub } from '@sightline/core/lite';
import { type MaybeRefOrGetter, type ObjectDirective, toValue } from 'vue';
import { scrubOptionsOf, updatableScrub, type WithEffect } from '../../shared/scrub';
import { bind } from './binding';
import { useDefaults } from './defaults';
import { bindingHooks } from './directive-hooks';
import type { ReactiveOptions, WithRefs } from './options';
import type { MaybeTarget } from './target';

export type UseScrubOptions = ReactiveOptions<ScrubOptions>;

export interface UseScrubResult {
  /** Removes the animation for good. Unmounting does so by itself. */
  stop(): void;
}

/** An effect, options with `effect` among them, or `false` for none. */
export type ScrubValue = ScrubEffect | false | WithRefs<WithEffect<ScrubEffect, ScrubOptions>>;

export type ScrubDirective = ObjectDirective<Element, ScrubValue>;

// The template type for what the plugin registers.
declare module 'vue' {
  interface GlobalDirectives {
    vScrub: ScrubDirective;
  }
}

const start = /* @__PURE__ */ updatableScrub<ScrubEffect, ScrubOptions>(scrub);

/** Ties an animation of an element or a component to scrolling. It causes no renders. */
export function useScrub(
  target: MaybeTarget,
  effect: MaybeRefOrGetter<ScrubEffect | false>,
  options?: UseScrubOptions,
): UseScrubResult {
  const layers = [...useDefaults('scrub'), options, () => ({ effect: toValue(effect) })];
  const { stop } = bind(target, layers, { start });
  return { stop };
}

const createScrubDirective = (): ScrubDirective => ({
  ...bindingHooks<ScrubValue>('scrub', scrubOptionsOf, (element, layers) =>
    bind(element, layers, { start }),
  ),
  // The server's markup is plain, visible content.
  getSSRProps: () => ({}),
});

/** `v-scrub`: ties an animation of the element to scrolling. Takes an effect, or options with one. */
export const vScrub: ScrubDirective = /* @__PURE__ */ createScrubDirective();
