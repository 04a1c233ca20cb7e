import type { Direction, InViewOptions } from '@sightline/core/lite';
import { computed, type Ref, shallowRef, unref } from 'vue';
import { call } from '../../shared/callbacks';
import type { AnyInViewHandle, AnyInViewOptions, AnyReading, StartInView } from '../../shared/core';
import { bind } from './binding';
import { useDefaults } from './defaults';
import { directionOf } from './direction';
import { merge, type ReactiveOptions } from './options';
import type { MaybeTarget } from './target';

export type UseInViewOptions = ReactiveOptions<InViewOptions>;

export interface UseInViewResult {
  /** Until the element is measured: `initialInView`, or `false`. */
  inView: Readonly<Ref<boolean>>;
  /** Whether `inView` has been measured. */
  measured: Readonly<Ref<boolean>>;
  /** The part in view at the last change, 0 to 1. */
  ratio: Readonly<Ref<number>>;
  /** The way the scroller was moving at the last change. */
  direction: Readonly<Ref<Direction>>;
  /** The observer entry of the last change. */
  entry: Readonly<Ref<IntersectionObserverEntry | undefined>>;
  /** Stops observing, and keeps the last value. */
  pause(): void;
  /** Measures afresh after the next render. If the element is in view then, `onEnter` fires. */
  resume(): void;
  /** Stops for good. Unmounting does so by itself. */
  stop(): void;
}

export function useInViewWith<
  Reading extends AnyReading,
  Options extends AnyInViewOptions<Reading>,
>(
  inView: StartInView<Options, Reading>,
  target: MaybeTarget,
  options?: ReactiveOptions<Options>,
): UseInViewResult {
  const layers = [...useDefaults('inView'), options];
  const reading = shallowRef<Reading>();
  const isPaused = shallowRef(false);
  const isSet = (name: keyof InViewOptions): boolean => !!unref(merge(layers)[name]);

  const binding = bind<Options, AnyInViewHandle<Options, Reading>>(target, layers, {
    adapt(given) {
      const publish =
        (name: 'onMeasure' | 'onChange') =>
        (element: Element, next: Reading): void => {
          reading.value = next;
          call(given[name], element, next);
        };
      return {
        ...given,
        skip: isPaused.value || given.skip,
        onMeasure: publish('onMeasure'),
        onChange: publish('onChange'),
      };
    },
    start: inView,
    // Another element keeps the value until it is measured: no flicker, and no loop in a `v-if`.
    emptied() {
      if (!isSet('once') && !isSet('skip') && !isPaused.value) reading.value = undefined;
    },
  });

  return {
    inView: computed(() => reading.value?.inView ?? isSet('initialInView')),
    measured: computed(() => !!reading.value),
    ratio: computed(() => reading.value?.ratio ?? 0),
    direction: directionOf(reading),
    entry: computed(() => reading.value?.entry),
    pause() {
      isPaused.value = true;
      binding.handle?.update((current) => ({ ...current, skip: true }));
    },
    resume() {
      const isSpent = isSet('once') && binding.handle?.reading?.inView;
      if (isPaused.value && !isSpent) binding.release();
      isPaused.value = false;
    },
    stop: binding.stop,
  };
}
