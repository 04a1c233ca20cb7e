// A poll, a Like button or a page cache swaps what the reader has seen for a new element.

import type { Item } from './item';

/** Gives the same key for two elements that are one thing to the reader, or none. */
type KeyOf = (element: Element, address: string) => string | null;

const contentOf = (element: Element): string | null =>
  element.textContent.replace(/\s/g, '') ||
  (element.querySelector('img') ?? element).getAttribute('src');

/** A hash is a place in a page, unless it is a router's path. */
const withoutHash = (address: string): string => address.replace(/#(?![/!]).*/, '');

/** From the surest sign to the weakest. The two also need the same tag and id. */
const SIGNS: KeyOf[] = [
  // The same id or content, also under another query, as a filter's results are.
  (element, address) => address.replace(/\?[^#]*/, '') + (element.id || contentOf(element)),
  // The same content but for its figures.
  (element, address) => address + contentOf(element)?.replace(/\d/g, ''),
  // The same turn in a parent that was replaced too. One that stayed is not around what has left.
  (element, address) => {
    const parent = element.closest('[id],body');
    return parent && address + parent.id;
  },
];

const wasSeen = ({ state, reason }: Item): boolean =>
  state === 'animating' || state === 'shown' || reason === 'painted';

/** Those of some arriving elements that replace one which the reader has seen on the same page. */
export function findReplacements(leaving: Item[], arriving: Iterable<Element>): Set<Element> {
  const replacements = new Set<Element>();
  const gone = new Set(leaving.filter(({ element }) => !element.isConnected));
  const unmatched = new Set(arriving);
  for (const sign of SIGNS) {
    if (!gone.size || !unmatched.size) break;
    const keyOf: KeyOf = (element, address) => {
      const key = sign(element, withoutHash(address));
      return key && [key, element.localName, element.id].join();
    };
    const byKey = new Map<string | null, Item[]>();
    for (const item of gone) {
      const key = keyOf(item.element, item.source.address ?? '');
      const alike = byKey.get(key) ?? [];
      alike.push(item);
      if (key) byKey.set(key, alike);
    }
    for (const element of unmatched) {
      const item = byKey.get(keyOf(element, element.ownerDocument.URL))?.shift();
      if (!item) continue;
      gone.delete(item);
      unmatched.delete(element);
      if (wasSeen(item)) replacements.add(element);
    }
  }
  return replacements;
}
