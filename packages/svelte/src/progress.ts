import { type Reading, type TrackOptions, track } from '@sightline/core/lite';
import { type Readable, writable } from 'svelte/store';
import { call } from '../../shared/callbacks';
import { type Bound, createDirective, type Directive, type EventAttributes, emit } from './action';
import { bind } from './binding';

type ProgressDirective = Directive<TrackOptions, EventAttributes<'progresschange'>>;

export type ProgressValue = Pick<Reading, 'progress' | 'velocity' | 'direction' | 'inView'>;

export type ProgressStore = ProgressDirective & Readable<ProgressValue>;

const UNMEASURED: ProgressValue = {
  progress: 0,
  velocity: 0,
  direction: { vertical: undefined, horizontal: undefined },
  inView: false,
};

function bindProgress(
  element: Element,
  options: TrackOptions | undefined,
  publish?: (reading: Reading) => void,
): Bound<TrackOptions> {
  return bind('progress', element, options, track, (given) => ({
    ...given,
    onProgress(_, reading) {
      publish?.(reading);
      emit(element, 'progresschange', reading);
      call(given.onProgress, element, reading);
    },
  }));
}

/** Follows the element through its scroller, by callbacks and the `progresschange` event. */
export const progress: ProgressDirective = /* @__PURE__ */ createDirective(bindProgress);

/**
 * Makes a `progress` directive that is also a store. Options given to the directive go over these.
 * With `range: 'scroll'` it follows the page for as long as it is on no element.
 */
export function createProgress(base: TrackOptions = {}): ProgressStore {
  let current: Element | undefined;
  let page: Bound<TrackOptions> | undefined;
  let isSubscribed = false;

  const { subscribe, set } = writable(UNMEASURED, () => {
    isSubscribed = true;
    syncPage();
    return () => {
      isSubscribed = false;
      syncPage();
    };
  });

  function syncPage(): void {
    const isWanted =
      base.range === 'scroll' && isSubscribed && !current && typeof document !== 'undefined';
    page?.destroy();
    page = isWanted ? bindProgress(document.documentElement, base, set) : undefined;
  }

  const directive: ProgressDirective = createDirective((element, options): Bound<TrackOptions> => {
    current = element;
    syncPage();
    const { update, destroy } = bindProgress(element, { ...base, ...options }, (reading) => {
      if (current === element) set(reading);
    });
    return {
      update: (next) => update({ ...base, ...next }),
      destroy() {
        destroy();
        if (current !== element) return;
        current = undefined;
        set(UNMEASURED);
        syncPage();
      },
    };
  });
  return Object.assign(directive, { subscribe });
}
