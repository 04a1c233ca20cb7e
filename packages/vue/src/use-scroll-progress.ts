import {
  type Direction,
  type Reading,
  type TrackHandle,
  type TrackOptions,
  track,
} from '@sightline/core/lite';
import { computed, type Ref, shallowRef } from 'vue';
import { call } from '../../shared/callbacks';
import { bind } from './binding';
import { useDefaults } from './defaults';
import { directionOf } from './direction';
import type { ReactiveOptions } from './options';
import type { MaybeTarget } from './target';

export type UseScrollProgressOptions = ReactiveOptions<TrackOptions>;

export interface UseScrollProgressResult {
  /** 0 as the element enters its scroller, 1 as it has left. */
  progress: Readonly<Ref<number>>;
  /** Signed px/s of the scroller. Exactly 0 at rest. */
  velocity: Readonly<Ref<number>>;
  direction: Readonly<Ref<Direction>>;
  inView: Readonly<Ref<boolean>>;
  /** Stops for good. Unmounting does so by itself. */
  stop(): void;
}

/** Follows an element through its scroller. Only what reads a value renders when it changes. */
export function useScrollProgress(
  target: MaybeTarget,
  options?: UseScrollProgressOptions,
): UseScrollProgressResult {
  const reading = shallowRef<Reading>();
  const { stop } = bind<TrackOptions, TrackHandle>(target, [...useDefaults('progress'), options], {
    adapt: (given) => ({
      ...given,
      onProgress(element, next) {
        reading.value = next;
        call(given.onProgress, element, next);
      },
    }),
    start: track,
    emptied() {
      reading.value = undefined;
    },
  });
  return {
    progress: computed(() => reading.value?.progress ?? 0),
    velocity: computed(() => reading.value?.velocity ?? 0),
    direction: directionOf(reading),
    inView: computed(() => !!reading.value?.inView),
    stop,
  };
}
