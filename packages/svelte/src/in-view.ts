import type { InViewHandle, InViewOptions, Reading } from '@sightline/core/lite';
import { type Readable, writable } from 'svelte/store';
import { call } from '../../shared/callbacks';
import { type Bound, createDirective, type Directive, type EventAttributes, emit } from './action';
import { bind } from './binding';

export type InViewDirective<Options = InViewOptions> = Directive<
  Options,
  EventAttributes<`inview${'enter' | 'leave' | 'change'}`>
>;

/** Core's `inView`, from any entry. */
export type StartInView = (element: Element, options: InViewOptions) => InViewHandle;

/** How things stood at the last change. */
export interface InViewValue extends Pick<Reading, 'inView' | 'ratio' | 'direction' | 'entry'> {
  /** Whether `inView` has been measured. Until then it is `initialInView`, or `false`. */
  measured: boolean;
}

export type InViewStore = InViewDirective & Readable<InViewValue>;

function bindInView(
  startInView: StartInView,
  element: Element,
  options: InViewOptions | undefined,
  publish?: (reading: Reading) => void,
): Bound<InViewOptions> {
  return bind('inView', element, options, startInView, (given) => ({
    ...given,
    onMeasure(_, reading) {
      publish?.(reading);
      call(given.onMeasure, element, reading);
    },
    onChange(_, reading) {
      publish?.(reading);
      emit(element, 'inviewchange', reading);
      call(given.onChange, element, reading);
    },
    onEnter(_, reading) {
      emit(element, 'inviewenter', reading);
      return call(given.onEnter, element, reading);
    },
    onLeave(_, reading) {
      emit(element, 'inviewleave', reading);
      call(given.onLeave, element, reading);
    },
  }));
}

export const createInViewDirective = (start: StartInView): InViewDirective =>
  createDirective((element, options) => bindInView(start, element, options));

export function createInViewStore(start: StartInView, base: InViewOptions = {}): InViewStore {
  const unmeasured: InViewValue = {
    inView: !!base.initialInView,
    measured: false,
    ratio: 0,
    direction: { vertical: undefined, horizontal: undefined },
  };
  const { subscribe, set } = writable(unmeasured);
  let current: Element | undefined;

  const directive: InViewDirective = createDirective((element, options): Bound<InViewOptions> => {
    let merged = { ...base, ...options };
    current = element;
    const { update, destroy } = bindInView(start, element, merged, (reading) => {
      if (current === element) set({ ...reading, measured: true });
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
  });
  return Object.assign(directive, { subscribe });
}
