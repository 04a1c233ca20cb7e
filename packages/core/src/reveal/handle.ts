import { publicState } from '../machine/states';
import type { RevealState } from '../machine/types';
import { checkOptionsBy, warnNotInMini } from '../shared/option';
import { safely } from '../shared/report';
import { applyChange } from '../shared/update';
import type { Command, Engine, Source } from './item';
import { removeAll } from './membership';
import type { RevealOptions } from './options/types';
import type { RevealHandle } from './types';

const PRECEDENCE: RevealState[] = ['animating', 'resetting', 'hidden'];

/** What keeps a source's elements in line with the page. */
interface Follower<Options> {
  update(options: Options): void;
  stop(): void;
}

/** Makes a source and its handle. `fill` adds the elements, and may go on following the page. */
export function createHandle<Options extends RevealOptions>(
  engine: Engine,
  initialOptions: Options,
  fill: (source: Source) => Follower<Options> | undefined,
): RevealHandle<Options> {
  let options = initialOptions ?? {};
  const listeners = new Set<(state: RevealState, element: Element) => void>();
  const source: Source = {
    engine,
    items: new Set(),
    optionsOf: (element) => checkOptionsBy(engine.vocabulary, element, options),
    // Components make a call each, and expect to take turns with their siblings.
    groupOf: (element) => (source.items.size > 1 ? source : element.parentNode),
    onState(state, element) {
      for (const listener of [...listeners]) safely(listener, state, element);
    },
  };
  const follower = typeof document === 'undefined' ? undefined : fill(source);

  function command(type: Command): void {
    for (const item of source.items) engine.command(item, type);
  }

  function setPaused(isPaused: boolean): void {
    if (!engine.syncPause) {
      if (__DEV__) warnNotInMini(undefined, 'pause', isPaused, []);
      return;
    }
    source.isPaused = isPaused;
    for (const item of source.items) engine.syncPause(item);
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
      command('UPDATE');
      follower?.update(options);
    },
    show: () => command('SHOW'),
    reset: () => command('RESET'),
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    destroy() {
      follower?.stop();
      removeAll(source);
      listeners.clear();
    },
  };
}
