const queries = new Map<string, MediaQueryList | undefined>();
const listeners = new Set<() => void>();
/** Set while anyone listens. It serves as the listeners' options, since it has the `signal`. */
let listening: AbortController | undefined;
let printing = false;

function changed({ type }: Event): void {
  if (type.endsWith('print')) printing = type === 'beforeprint';
  for (const listener of [...listeners]) listener();
}

/** Whether a media query matches. While anyone listens, a change in it is a change of conditions. */
export function matches(query: string): boolean {
  const list = queries.get(query) ?? window.matchMedia?.(query);
  if (listening && !queries.has(query)) {
    queries.set(query, list);
    // One list to read and another to hear: in Chromium, a read can swallow the change event.
    window.matchMedia?.(query).addEventListener?.('change', changed, listening);
  }
  return !!list?.matches;
}

export const isPrinting = (): boolean => printing || matches('print');

export const prefersReducedMotion = (): boolean => matches('(prefers-reduced-motion: reduce)');

/** Calls the listener when a media query, the window's size, the hash or printing changes. */
export function onConditions(listener: () => void): () => void {
  if (!listening) {
    // In a test, the global one may be Node's, whose signal jsdom refuses.
    listening = new window.AbortController();
    for (const type of ['resize', 'hashchange', 'beforeprint', 'afterprint']) {
      window.addEventListener(type, changed, listening);
    }
  }
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size) return;
    listening?.abort();
    listening = undefined;
    queries.clear();
    printing = false;
  };
}
