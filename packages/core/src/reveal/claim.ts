/**
 * All that one copy of the package may know of an element that another has. Copies of different
 * versions meet on a page, so these names and their meanings never change.
 */
export interface Claim {
  /** Makes the call that has the element show it and let go. With none, its reveal is over. */
  release?(claim: Claim): void;
  /** Known not to have been painted yet. */
  isFresh?: boolean | undefined;
  /** Which `Item` the rest of the record is. Only a copy with the same `FORMAT` may read that. */
  format: number;
}

/** Raise it with any release in which the debug tools could misread an earlier release's item. */
export const FORMAT = 1;

interface Host {
  __sightlineClaims?: WeakMap<Element, Claim>;
}

/** It is a global, so that an element has one owner among all copies of the package. */
export function claims(): WeakMap<Element, Claim> {
  const host = globalThis as Host;
  host.__sightlineClaims ??= new WeakMap();
  return host.__sightlineClaims;
}

/** Takes an element away from whichever call has it. */
export function release(element: Element): void {
  const claim = claims().get(element);
  claim?.release?.(claim);
}
