// Version 0.3.0 knows no claims. It shares whole items, under shortened names.

import { claims, release } from './claim';

interface LegacyItem {
  /** The element. */
  e: Element;
  state: string;
  source: {
    /** The items that the source has. */
    t: Record<'has' | 'delete', (item: LegacyItem) => unknown>;
    /** The engine, with its `command`. */
    n: { o?(item: LegacyItem, command: 'DESTROY'): void };
  };
}

function legacyItems(): WeakMap<Element, LegacyItem> {
  const host = globalThis as { __sightline?: WeakMap<Element, LegacyItem> };
  host.__sightline ??= new WeakMap();
  return host.__sightline;
}

/** Stands for every later source, and answers from the claims. */
const standIn: LegacyItem['source'] = {
  t: { has: ({ e }) => claims().get(e)?.release, delete: ({ e }) => release(e) },
  n: {},
};

/** Lets 0.3.0 see an element's claim. Its `explain()` reads no further into a hidden item. */
export function showToLegacy(element: Element): void {
  legacyItems().set(element, { e: element, state: 'hidden', source: standIn });
}

/** Whether a call has an element, as 0.3.0 sees it. */
export function isWithLegacy(element: Element): boolean {
  const item = legacyItems().get(element);
  return !!item?.source.t.has(item);
}

/** Makes 0.3.0 show an element and let go of it. */
export function releaseFromLegacy(element: Element): void {
  const item = legacyItems().get(element);
  if (item?.source.t.delete(item)) item.source.n.o?.(item, 'DESTROY');
}
