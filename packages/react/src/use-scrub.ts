import { type ScrubEffect, type ScrubOptions, scrub } from '@sightline/core/lite';
import type { Handle } from '../../shared/core';
import { updatableScrub, type WithEffect } from '../../shared/scrub';
import { type Binding, createBinding, type ElementRef, useBinding } from './binding';
import { useDefaults } from './defaults';
import { isRef, type WithRefs } from './options';
import { watchRefs } from './watch-refs';

export type UseScrubOptions = WithRefs<ScrubOptions>;

export interface UseScrubResult<Target extends Element = Element> {
  ref: ElementRef<Target>;
}

type Options = WithEffect<ScrubEffect, ScrubOptions>;

const createScrubBinding = (): Binding<Options> =>
  createBinding<Options, Handle<Options>>({
    start: updatableScrub<ScrubEffect, ScrubOptions>(scrub),
    // A subject can come and go while the element stays.
    synced: (again, { subject }, element) => watchRefs(again, isRef(subject) ? element : null),
  });

/** Ties an animation of the element that gets the `ref` to scrolling. It never renders. */
export function useScrub<Target extends Element = Element>(
  effect: ScrubEffect | false,
  options?: UseScrubOptions,
): UseScrubResult<Target> {
  const { ref } = useBinding({ ...useDefaults('scrub', options), effect }, createScrubBinding);
  return { ref };
}
