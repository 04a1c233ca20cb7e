import {
  type Direction,
  type Reading,
  type TrackHandle,
  type TrackOptions,
  track,
} from '@sightline/core/lite';
import { computed, type Ref, shallowRef, toValue, unref } from 'vue';
import { call } from '../../shared/callbacks';
import { bind } from './binding';
import { useDefaults } from './defaults';
import { directionOf } from './direction';
import { merge, type ReactiveOptions } from './options';
import { elementOf, type MaybeTarget } from './target';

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

/** Whether a first argument is the options. An element or a component may have a `range` too. */
const isOptions = (value: unknown): value is object =>
  typeof value === 'object' &&
  !!value &&
  'range' in value &&
  !('nodeType' in value || '$' in value);

/** Follows an element through its scroller. Only what reads a value renders when it changes. */
export function useScrollProgress(
  target: MaybeTarget,
  options?: UseScrollProgressOptions,
): UseScrollProgressResult;
/** With `range: 'scroll'`, follows the page, or the `root`. */
export function useScrollProgress(
  options: ReactiveOptions<TrackOptions & { range: 'scroll' }>,
): UseScrollProgressResult;
export function useScrollProgress(
  first: MaybeTarget | UseScrollProgressOptions,
  second?: UseScrollProgressOptions,
): UseScrollProgressResult {
  const hasTarget = (): boolean => !isOptions(toValue(first));
  const options = () =>
    hasTarget() ? toValue(second) : toValue(first as UseScrollProgressOptions);
  const layers = [...useDefaults('progress'), options];

  function target(): Element | undefined {
    const own = hasTarget() ? elementOf(first as MaybeTarget) : undefined;
    // The `'scroll'` range needs no element, so the page stands in while there is none.
    return own ?? (unref(merge(layers).range) === 'scroll' ? document.documentElement : undefined);
  }

  const reading = shallowRef<Reading>();
  const { stop } = bind<TrackOptions, TrackHandle>(target, layers, {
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
