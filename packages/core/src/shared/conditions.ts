/** One list to read and one to hear: in Chromium, a read can swallow the change event. */
const queries = new Map<string, (MediaQueryList | undefined)[]>();
const listeners = new Set<() => void>();
let printing = false;

function changed({ type }: Event): void {
  if (/print/.test(type)) printing = type === 'beforeprint';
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

/** Whether the whole page must be visible and still. */
export const isStill = (): boolean => isPrinting() || matches('(prefers-reduced-motion: reduce)');

/** Whether something other than its options calls for an element to be visible and still. */
export function mustShow(element: Element): boolean {
  const { activeElement } = element.getRootNode() as Partial<Document>;
  return (
    isStill() ||
    // Slotted content takes focus in another tree.
    element.matches(':focus-within') ||
    element.contains(activeElement ?? null) ||
    (!!element.ownerDocument.location?.hash &&
      (element.matches(':target') || !!element.querySelector(':target')))
  );
}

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
