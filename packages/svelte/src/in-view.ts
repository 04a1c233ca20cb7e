import type { Reading as FullReading, InViewOptions } from '@sightline/core/lite';
import { type Readable, writable } from 'svelte/store';
import { call } from '../../shared/callbacks';
import type { AnyInViewOptions, AnyReading, StartInView } from '../../shared/core';
import { type Bound, createDirective, type Directive, type EventAttributes, emit } from './action';
import { bind } from './binding';

export type InViewDirective<Options = InViewOptions> = Directive<
  Options,
  EventAttributes<`inview${'enter' | 'leave' | 'change'}`>
>;

/** How things stood at the last change. */
export interface InViewValue extends Pick<FullReading, 'inView' | 'ratio' | 'direction' | 'entry'> {
  /** Whether `inView` has been measured. Until then it is `initialInView`, or `false`. */
  measured: boolean;
}

export type InViewStore = InViewDirective & Readable<InViewValue>;

function bindInView<Reading, Options extends AnyInViewOptions<Reading>>(
  startInView: StartInView<Options, Reading>,
  element: Element,
  options: Options | undefined,
  publish?: (reading: Reading) => void,
): Bound<Options> {
  return bind('inView', element, options, startInView, (given) => ({
    ...given,
    onMeasure(_: Element, reading: Reading) {
      publish?.(reading);
      call(given.onMeasure, element, reading);
    },
    onChange(_: Element, reading: Reading) {
      publish?.(reading);
      emit(element, 'inviewchange', reading);
      call(given.onChange, element, reading);
    },
    onEnter(_: Element, reading: Reading) {
      emit(element, 'inviewenter', reading);
      return call(given.onEnter, element, reading);
    },
    onLeave(_: Element, reading: Reading) {
      emit(element, 'inviewleave', reading);
      call(given.onLeave, element, reading);
    },
  }));
}

export const createInViewDirective = <Reading, Options extends AnyInViewOptions<Reading>>(
  start: StartInView<Options, Reading>,
): InViewDirective<Options> =>
  createDirective((element, options) => bindInView(start, element, options));

export function createInViewStore<
  Reading extends AnyReading,
  Options extends AnyInViewOptions<Reading>,
>(
  start: StartInView<Options, Reading>,
  base: Options,
): InViewDirective<Options> & Readable<InViewValue> {
  const unmeasured: InViewValue = {
    inView: !!base.initialInView,
    measured: false,
    ratio: 0,
    direction: { vertical: undefined, horizontal: undefined },
  };
  const { subscribe, set } = writable(unmeasured);
  let current: Element | undefined;

  const directive: InViewDirective<Options> = createDirective(
    (element, options): Bound<Options> => {
      let merged: Options = { ...base, ...options };
      current = element;
      const { update, destroy } = bindInView(start, element, merged, (reading) => {
        if (current === element) set({ ...unmeasured, ...reading, measured: true });
      });
      return {
        update(next) {
          merged = { ...base, ...next };
          update(merged);
        },
        destroy() {
          destroy();
          // A replacement keeps the value until it is measured, or `{#if $seen.inView}` would loop.
          queueMicrotask(() => {
            if (current !== element) return;
            current = undefined;
            if (!merged.once && !merged.skip) set(unmeasured);
          });
        },
      };
    },
  );
  return Object.assign(directive, { subscribe });
}
