import type { SensorOptions } from './types';

/** Reads an entry, and returns what to do about it once all the entries of a batch are read. */
type EntryListener = (entry: IntersectionObserverEntry) => () => void;

interface Shared {
  observer: IntersectionObserver;
  /** A list is replaced and never changed, so it is safe to go through while listeners stop. */
  targets: Map<Element, EntryListener[]>;
}

const pools = new WeakMap<object, Map<string, Shared>>();

function createShared(options: SensorOptions): Shared {
  const targets: Shared['targets'] = new Map();
  const observer = new IntersectionObserver((entries) => {
    const reactions: (() => void)[] = [];
    for (const entry of entries) {
      for (const read of targets.get(entry.target) ?? []) reactions.push(read(entry));
    }
    for (const react of reactions) react();
  }, options as IntersectionObserverInit);
  return { observer, targets };
}

/** Observes through the one IntersectionObserver for these options. Give each call its own listener. */
export function observeShared(
  target: Element,
  options: SensorOptions,
  listener: EntryListener,
): [stop: () => void, refresh: () => void] {
  const { root, rootMargin, scrollMargin, trackVisibility, delay, threshold } = options;
  const key = `${rootMargin}|${scrollMargin}|${trackVisibility}|${delay}|${threshold}`;
  const pool = pools.get(root ?? pools) ?? new Map<string, Shared>();
  if (!pool.has(key)) pools.set(root ?? pools, pool.set(key, createShared(options)));
  const { observer, targets } = pool.get(key) as Shared;

  // Observing afresh is the only way to ask for an entry.
  const refresh = (): void => {
    if (!targets.has(target)) return;
    observer.unobserve(target);
    observer.observe(target);
  };
  const others = targets.get(target);
  targets.set(target, others ? [...others, listener] : [listener]);
  if (others) refresh();
  else observer.observe(target);

  const stop = (): void => {
    const listeners = targets.get(target);
    if (!listeners?.includes(listener)) return;
    if (listeners.length > 1) {
      targets.set(
        target,
        listeners.filter((other) => other !== listener),
      );
      return;
    }
    observer.unobserve(target);
    targets.delete(target);
    if (targets.size) return;
    observer.disconnect();
    pool.delete(key);
  };
  return [stop, refresh];
}
