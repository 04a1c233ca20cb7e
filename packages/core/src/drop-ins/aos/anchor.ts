import type { RevealOptions } from '../../entries/lite';
import { heightInSight, pageOf } from '../../sensor/geometry';
import { parseElement } from '../../shared/parse';

const isFixed = (element: Element | null): boolean =>
  !!element && (getComputedStyle(element).position === 'fixed' || isFixed(element.parentElement));

/**
 * Whether an element is fixed, with its anchor still below the screen. Such a one, a "back to top"
 * button say, is on screen from the start and means nothing there, so it hides even if it was painted.
 */
export function awaitsAnchor(element: Element, { anchor, initial }: RevealOptions): boolean {
  if (typeof anchor !== 'string' || initial === 'show' || !isFixed(element)) return false;
  const top = parseElement(anchor, element)?.getBoundingClientRect().top ?? 0;
  return top > heightInSight(pageOf(element));
}
