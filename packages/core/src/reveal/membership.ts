import { type Item, items, type Source } from './item';

/** Puts an element under a source, unless a source has it already. */
export function addIfFree(source: Source, element: Element, isFresh?: boolean): void {
  const known = items().get(element);
  if (known?.source.items.has(known)) return;
  const item: Item = { element, source, state: known?.state ?? 'hidden', isFresh };
  items().set(element, item);
  source.items.add(item);
  source.engine.command(item, 'ADD');
}

/** Shows an item and lets go of it. It is remembered as finished if it was. */
export function remove(item: Item): void {
  const { element, source } = item;
  if (!source.items.delete(item)) return;
  source.engine.command(item, 'DESTROY');
  if (item.state !== 'shown') items().delete(element);
}

/** Shows and forgets all that a source has. */
export function removeAll(source: Source): void {
  for (const item of source.items) {
    remove(item);
    items().delete(item.element);
  }
}
