import { type Reading, type TrackHandle, type TrackOptions, track } from '@sightline/core/lite';
import { call } from '../../shared/callbacks';
import { createBinding, type ElementRef, useBinding } from './binding';
import { useDefaults } from './defaults';
import type { WithRefs } from './options';
import { createStore, useStore } from './store';

export type UseScrollProgressOptions = WithRefs<TrackOptions>;

type Values = Pick<Reading, 'progress' | 'velocity' | 'direction' | 'inView'>;

/** A value causes renders only once you have read it. */
export interface UseScrollProgressResult<Target extends Element = Element>
  extends Readonly<Values> {
  ref: ElementRef<Target>;
}

const UNMEASURED: Values = {
  progress: 0,
  velocity: 0,
  direction: { vertical: undefined, horizontal: undefined },
  inView: false,
};

function createProgressBinding() {
  // By value, as each step of the scroller makes a new direction object.
  const store = createStore(UNMEASURED, (a, b) => JSON.stringify(a) === JSON.stringify(b));
  const binding = createBinding<TrackOptions, TrackHandle>({
    adapt: (options) => ({
      ...options,
      onProgress(element, reading) {
        store.publish(reading);
        call(options.onProgress, element, reading);
      },
    }),
    start: track,
    emptied: () => store.publish(UNMEASURED),
  });

  let own: Element | null = null;
  let isPage = false;

  /** The `'scroll'` range needs no element, so the page stands in while the ref has none. */
  const aim = (): void => binding.ref(own ?? (isPage ? document.documentElement : null));

  function allowPage(isAllowed: boolean): void {
    if (isPage === isAllowed) return;
    isPage = isAllowed;
    aim();
  }

  return {
    ...binding,
    store,
    ref(element: Element | null): void {
      own = element;
      aim();
    },
    commit(options: UseScrollProgressOptions): void {
      allowPage(options.range === 'scroll');
      binding.commit(options);
    },
    sweep(): void {
      // The page never leaves the document, and has no ref to be taken out of.
      if (isPage && !own) binding.stop();
      allowPage(false);
      binding.sweep();
    },
  };
}

/**
 * Follows an element through its scroller or, with `range: 'scroll'` and no element, the page.
 * With `onProgress` or `cssVariable` alone it never renders.
 */
export function useScrollProgress<Target extends Element = Element>(
  options?: UseScrollProgressOptions,
): UseScrollProgressResult<Target> {
  const { ref, store } = useBinding(useDefaults('progress', options), createProgressBinding);
  const read = useStore(store);
  return {
    ref,
    get progress() {
      return read('progress');
    },
    get velocity() {
      return read('velocity');
    },
    get direction() {
      return read('direction');
    },
    get inView() {
      return read('inView');
    },
  };
}
