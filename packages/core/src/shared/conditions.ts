/** One list to read and one to hear: in Chromium, a read can swallow the change event. */
const queries = new Map<string, (MediaQueryList | undefined)[]>();
const listeners = new Set<() => void>();
let printing = false;

function changed({ type }: Event): void {
  if (type.endsWith('print')) printing = type === 'beforeprint';
  for (const listener of [...listeners]) listener();
}

function wire(method: 'addEventListener' | 'removeEventListener'): void {
  for (const type of ['resize', 'hashchange', 'beforeprint', 'afterprint']) {
    window[method](type, changed);
  }
}

/** Whether a media query matches. While anyone listens, a change in it is a change of conditions. */
export function matches(query: string): boolean {
  const lists = queries.get(query) ?? [window.matchMedia?.(query), window.matchMedia?.(query)];
  if (listeners.size && !queries.has(query)) {
    lists[1]?.addEventListener?.('change', changed);
    queries.set(query, lists);
  }
  return !!lists[0]?.matches;
}

export const isPrinting = (): boolean => printing || matches('print');

export const prefersReducedMotion = (): boolean => matches('(prefers-reduced-motion: reduce)');

/** Calls the listener when a media query, the window's size, the hash or printing changes. */
export function onConditions(listener: () => void): () => void {
  if (!listeners.size) wire('addEventListener');
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener) || listeners.size) return;
    wire('removeEventListener');
    for (const [, list] of queries.values()) list?.removeEventListener?.('change', changed);
    queries.clear();
    printing = false;
  };
}
