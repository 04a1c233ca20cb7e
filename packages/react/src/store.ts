import { useSyncExternalStore } from 'react';

/** Values that change often. Only one that has been read causes a render. */
export interface Store<Values> {
  publish(next: Values): void;
  read<Name extends keyof Values>(name: Name): Values[Name];
  subscribe(listener: () => void): () => void;
  version(): number;
}

export function createStore<Values>(initial: Values, isEqual = Object.is): Store<Values> {
  const wanted = new Set<keyof Values>();
  let values = initial;
  let version = 0;
  let notify: (() => void) | undefined;

  return {
    publish(next) {
      const previous = values;
      values = next;
      if ([...wanted].every((name) => isEqual(next[name], previous[name]))) return;
      version++;
      notify?.();
    },
    read(name) {
      wanted.add(name);
      return values[name];
    },
    subscribe(listener) {
      notify = listener;
      return () => {
        notify = undefined;
      };
    },
    version: () => version,
  };
}

/** Subscribes, and returns `read`. Unlike state, a store renders within the frame that was measured. */
export function useStore<Values>(store: Store<Values>): Store<Values>['read'] {
  useSyncExternalStore(store.subscribe, store.version, store.version);
  return store.read;
}
