import { lineage } from '../../shared/tree';
import { stateOf } from './find-item';
import type { Finding } from './types';

/** The element and those around it, nearest first. */
export const elementsFrom = (element: Element): Element[] =>
  lineage(element).filter((node): node is Element => node.nodeType === 1);

export const undisplayedAround = (element: Element): Element | undefined =>
  elementsFrom(element).find((node) => getComputedStyle(node).display === 'none');

export const isTransparent = (element: Element): boolean =>
  getComputedStyle(element).opacity === '0';

/** What keeps an element from being seen, other than its own reveal. */
export function findConcealment(element: Element): Finding | undefined {
  const undisplayed = undisplayedAround(element);
  if (undisplayed) return { reason: 'hidden-by-css', culprit: undisplayed, style: 'display: none' };

  const elements = elementsFrom(element);
  for (const culprit of elements.filter(isTransparent)) {
    const state = stateOf(culprit);
    // An effect is transparent during its delay.
    if (state === 'animating' || state === 'resetting') continue;
    if (state === 'hidden') return { reason: 'ancestor-waiting', culprit };
    return { reason: 'hidden-by-css', culprit, style: 'opacity: 0' };
  }

  const { visibility } = getComputedStyle(element);
  if (!/hidden|collapse/.test(visibility)) return undefined;
  // It is inherited, so the cause is the outermost of the unbroken run that has it.
  const end = elements.findIndex((node) => getComputedStyle(node).visibility !== visibility);
  const culprit = elements.at(end < 0 ? -1 : end - 1);
  return { reason: 'hidden-by-css', culprit, style: `visibility: ${visibility}` };
}
