import { publicState } from '../machine/states';
import type { RevealState, StartLifecycle } from '../machine/types';
import { checkOptions } from '../shared/option';
import { safely } from '../shared/report';
import { flush } from '../shared/scheduler';
import { applyChange } from '../shared/update';
import type { Item, Source } from './full/item/item';
import { flushInTests, reset, show } from './full/window/live-window';
import { removeAll, update } from './membership';
import { optionNames } from './options/names';
import type { RevealOptions } from './options/types';
import type { RevealHandle } from './types';

const PRECEDENCE: RevealState[] = ['animating', 'resetting', 'hidden'];

/** Makes a source and its handle. `fill` adds the elements, and may return a clean-up. */
export function createHandle<Options extends RevealOptions>(
  startLifecycle: StartLifecycle,
  initialOptions: Options,
  fill: (source: Source) => (() => void) | undefined,
): RevealHandle<Options> {
  let options = initialOptions ?? {};
  const listeners = new Set<(state: RevealState, element: Element) => void>();
  const source: Source = {
    startLifecycle,
    items: new Set(),
    optionsOf: (element) => checkOptions(element, options, optionNames()),
    // Components make a call each, and expect to take turns with their siblings.
    groupOf: (element) => (source.items.size > 1 ? source : element.parentNode),
    onState(state, element) {
      for (const listener of [...listeners]) safely(listener, state, element);
    },
  };
  const stop = typeof document === 'undefined' ? undefined : fill(source);
  flushInTests();

  /** Gives a command to each item that is not in its end state already. */
  function command(run: (item: Item) => void, endState: RevealState): void {
    flush();
    for (const item of source.items) if (item.state !== endState) run(item);
  }

  function setPaused(isPaused: boolean): void {
    source.isPaused = isPaused;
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
      for (const item of source.items) update(item);
    },
    show: () => command(show, 'shown'),
    reset: () => command(reset, 'hidden'),
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    destroy() {
      stop?.();
      removeAll(source);
      listeners.clear();
    },
  };
}
