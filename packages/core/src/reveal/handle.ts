import type { StartLifecycle } from '../machine/types';
import { checkOptions } from '../shared/option';
import { safely } from '../shared/report';
import { applyChange } from '../shared/update';
import { type Item, publicState, type Source } from './item';
import { flush, flushInTests, liven } from './live-window';
import { disband, reconsider } from './membership';
import type { RevealHandle, RevealOptions, RevealState } from './types';

const PRECEDENCE: RevealState[] = ['animating', 'resetting', 'hidden'];

/** Makes a source and its handle. `fill` adopts the elements, and may return a clean-up. */
export function createHandle<Options extends RevealOptions>(
  start: StartLifecycle,
  initialOptions: Options,
  fill: (source: Source) => (() => void) | undefined,
): RevealHandle<Options> {
  let options = initialOptions ?? {};
  const listeners = new Set<(state: RevealState, element: Element) => void>();
  const source: Source = {
    start,
    items: new Set(),
    optionsOf: (element) => checkOptions(element, options),
    // Components make a call each, and expect to take turns with their siblings.
    groupOf: (element) => (source.items.size > 1 ? source : element.parentNode),
    onState(state, element) {
      for (const listener of [...listeners]) safely(listener, state, element);
    },
  };
  const stop = typeof document === 'undefined' ? undefined : fill(source);
  flushInTests();

  function command(type: 'SHOW' | 'RESET', applies: (item: Item) => boolean): void {
    flush();
    for (const item of source.items) {
      if (!applies(item)) continue;
      const wasLive = item.live;
      const live = liven(item);
      live.send(type);
      if (!wasLive) item.live?.refresh();
    }
  }

  function setPaused(paused: boolean): void {
    source.paused = paused;
    for (const item of source.items) item.live?.syncPause();
  }

  return {
    get state() {
      const states = new Set([...source.items].map((item) => publicState(item.state)));
      return PRECEDENCE.find((state) => states.has(state)) ?? 'shown';
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
      };
    },
    update(change) {
      options = applyChange(options, change);
      for (const item of source.items) reconsider(item);
    },
    show: () => command('SHOW', (item) => item.state !== 'shown'),
    reset: () => command('RESET', (item) => item.state !== 'hidden'),
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    destroy() {
      stop?.();
      disband(source);
      listeners.clear();
    },
  };
}
