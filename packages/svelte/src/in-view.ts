import { type InViewOptions, type Reading, inView as startInView } from '@sightline/core/lite';
import { type Readable, writable } from 'svelte/store';
import { call } from '../../shared/callbacks';
import { type Bound, createDirective, type Directive, type EventAttributes, emit } from './action';
import { bind } from './binding';

type InViewDirective = Directive<
  InViewOptions,
  EventAttributes<`inview${'enter' | 'leave' | 'change'}`>
>;

/** How things stood at the last change. */
export interface InViewValue extends Pick<Reading, 'inView' | 'ratio' | 'direction' | 'entry'> {
  /** Whether `inView` has been measured. Until then it is `initialInView`, or `false`. */
  measured: boolean;
}

export type InViewStore = InViewDirective & Readable<InViewValue>;

function bindInView(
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

/** Reports whether the element is in view, by callbacks and by events such as `inviewenter`. */
export const inView: InViewDirective = /* @__PURE__ */ createDirective(bindInView);

/** Makes an `inView` directive that is also a store. Options given to the directive go over these. */
export function createInView(base: InViewOptions = {}): InViewStore {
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
    const { update, destroy } = bindInView(element, merged, (reading) => {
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
