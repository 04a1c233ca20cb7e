import { type Reading, type TrackHandle, type TrackOptions, track } from '@sightline/core/lite';
import { useSyncExternalStore } from 'react';
import { createBinding, type ElementRef, useBinding } from './binding';
import { call } from './callbacks';
import { useDefaults } from './defaults';
import type { WithRefs } from './options';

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
  const wanted = new Set<keyof Values>();
  let values = UNMEASURED;
  let version = 0;
  let notify: (() => void) | undefined;

  function publish(next: Values): void {
    const previous = values;
    values = next;
    // By value, as each step of the scroller makes a new direction object.
    const differs = (name: keyof Values): boolean =>
      JSON.stringify(next[name]) !== JSON.stringify(previous[name]);
    if (![...wanted].some(differs)) return;
    version++;
    notify?.();
  }

  const binding = createBinding<TrackOptions, TrackHandle>({
    adapt: (options) => ({
      ...options,
      onProgress(element, reading) {
        publish(reading);
        call(options.onProgress, element, reading);
      },
    }),
    start: track,
    emptied: () => publish(UNMEASURED),
  });

  return Object.assign(binding, {
    version: () => version,
    read<Name extends keyof Values>(name: Name): Values[Name] {
      wanted.add(name);
      return values[name];
    },
    subscribe(listener: () => void): () => void {
      notify = listener;
      return () => {
        notify = undefined;
      };
    },
  });
}

/** Follows an element through its scroller. With `onProgress` or `cssVariable` alone it never renders. */
export function useScrollProgress<Target extends Element = Element>(
  options?: UseScrollProgressOptions,
): UseScrollProgressResult<Target> {
  const { ref, read, subscribe, version } = useBinding(
    useDefaults('progress', options),
    createProgressBinding,
  );
  // Unlike state, a store renders within the frame that was measured.
  useSyncExternalStore(subscribe, version, version);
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
