import type { SensorOptions } from './types';

/** Reads an entry, and returns what to do about it once all the entries of a batch are read. */
type EntryListener = (entry: IntersectionObserverEntry) => () => void;

interface Shared {
  observer: IntersectionObserver;
  targets: Map<Element, Set<EntryListener>>;
}

const pools = new WeakMap<object, Map<string, Shared>>();

/** Observes through the one IntersectionObserver for these options. */
export function observeShared(
  target: Element,
  { root, ...init }: SensorOptions,
  listener: EntryListener,
): [stop: () => void, refresh: () => void] {
  const key = JSON.stringify(init);
  const pool = pools.get(root ?? pools) ?? new Map<string, Shared>();
  const shared: Shared = pool.get(key) ?? {
    targets: new Map(),
    observer: new IntersectionObserver(
      (entries) => {
        const reactions = entries.flatMap((entry) =>
          [...(targets.get(entry.target) ?? [])].map((read) => read(entry)),
        );
        for (const react of reactions) react();
      },
      { root, ...init } as IntersectionObserverInit,
    ),
  };
  const { observer, targets } = shared;
  const listeners = targets.get(target) ?? new Set();
  // Observing afresh is the only way to ask for an entry.
  const refresh = (): void => {
    observer.unobserve(target);
    observer.observe(target);
  };
  pools.set(root ?? pools, pool.set(key, shared));
  targets.set(target, listeners.add(listener));
  if (listeners.size > 1) refresh();
  else observer.observe(target);

  const stop = (): void => {
    if (!listeners.delete(listener) || listeners.size) return;
    observer.unobserve(target);
    targets.delete(target);
    if (targets.size) return;
    observer.disconnect();
    pool.delete(key);
  };
  return [stop, refresh];
}
