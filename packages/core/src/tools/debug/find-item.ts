import type { Item, ItemsHost } from '../../reveal/full/item/item';

/** An element's item, in whichever copy of the package has it. A script tag is a copy of its own. */
export function findItem(element: Element): Item | undefined {
  let released: Item | undefined;
  for (const items of (globalThis as ItemsHost).__sightlineItems ?? []) {
    const item = items.get(element);
    if (item?.source.items.has(item)) return item;
    released ??= item;
  }
  return released;
}
