import type { Changes } from './changes';
import { claims, FORMAT } from './claim';
import type { Item, Source } from './item';
import { isWithLegacy, showToLegacy } from './legacy';
import { findReplacements } from './replacements';

/** An element's item, if a source of this copy of the package has it. */
export function itemOf(element: Element): Item | undefined {
  const claim = claims().get(element) as Item | undefined;
  return claim?.release === remove ? claim : undefined;
}

/** Whether any copy of the package has an element, or has finished with it. */
export const isClaimed = (element: Element): boolean =>
  claims().has(element) || isWithLegacy(element);

/** Puts an element under a source, unless a source has it already. */
export function addIfFree(
  source: Source,
  element: Element,
  isFresh?: boolean,
  reason?: 'replacement',
): void {
  const known = claims().get(element);
  if (known?.release || isWithLegacy(element)) return;
  const item: Item = {
    release: remove,
    isFresh,
    format: FORMAT,
    element,
    source,
    reason,
    state: known || reason ? 'shown' : 'hidden',
  };
  claims().set(element, item);
  showToLegacy(element);
  source.address = element.ownerDocument.URL;
  source.items.add(item);
  source.engine.command(item, 'ADD');
}

/** Shows an item and lets go of it. It is remembered as finished if it was. */
export function remove(item: Item): void {
  const { element, source } = item;
  if (!source.items.delete(item)) return;
  delete item.release;
  source.engine.command(item, 'DESTROY');
  if (item.state !== 'shown') claims().delete(element);
}

/** Lets some items go, and takes some elements in. What was seen does not play again in a new element. */
export function exchange(source: Source, leaving: Item[], arriving: Changes): void {
  const replacements = findReplacements(leaving, arriving.keys());
  leaving.forEach(remove);
  for (const [element, isFresh] of arriving) {
    addIfFree(source, element, isFresh, replacements.has(element) ? 'replacement' : undefined);
  }
}

/** Shows and forgets all that a source has. */
export function removeAll(source: Source): void {
  for (const item of source.items) {
    remove(item);
    claims().delete(item.element);
  }
}
