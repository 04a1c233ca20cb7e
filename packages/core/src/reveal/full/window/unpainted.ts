import { isRendered } from '../../../sensor/geometry';
import { findUnstyled } from '../../unpainted';

/** Probing is dear, and only what comes first is likely to be on screen. */
const MOST_RUNS = 64;

/** By parent, the first and last of the newcomers. The ones between them are taken to be alike. */
const runs = new Map<Node | null, [first: Element, last: Element]>();

/** Notes an element that may or may not have been painted, for `findUnpainted`. */
export function askAbout(element: Element): void {
  const { parentNode } = element;
  const first = runs.get(parentNode)?.[0];
  if (first || runs.size < MOST_RUNS) runs.set(parentNode, [first ?? element, element]);
}

/** The parents whose newcomers the browser has never styled. Call it before any layout read. */
export function findUnpainted(): Set<Node | null> {
  const unstyled = findUnstyled([...runs.values()].flat());
  const parents = [...runs].flatMap(([parent, ends]) =>
    ends.every((end) => unstyled.includes(end) && isRendered(end)) ? [parent] : [],
  );
  runs.clear();
  return new Set(parents);
}
