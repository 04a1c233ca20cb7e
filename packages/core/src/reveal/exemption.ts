import type { LifecycleState } from '../machine/types';
import { isPrinting, prefersReducedMotion } from '../shared/conditions';

/** Why an element must be visible and still. */
export type Exemption =
  | 'unsupported'
  | 'bad-option'
  | 'disabled'
  | 'print'
  | 'reduced-motion'
  | 'focus'
  | 'hash'
  | 'no-box'
  | 'error';

function holdsFocus(element: Element): boolean {
  const { activeElement = null } = element.getRootNode() as Partial<Document>;
  // Slotted content takes focus in another tree.
  return element.contains(activeElement) || element.matches(':focus-within');
}

const holdsHashTarget = (element: Element): boolean =>
  element.matches(':target') || !!element.querySelector(':target');

/** It reads no styles unless the element seems to have no box, since every render of a component asks. */
export function exemptionOf(
  element: Element,
  settings: { sensor: unknown; hasBadOption?: boolean },
  isDisabled: boolean | undefined,
  seemsBoxless: boolean,
): Exemption | undefined {
  const canSense = settings.sensor || typeof IntersectionObserver === 'function';
  if (!element.animate || !canSense) return 'unsupported';
  if (settings.hasBadOption) return 'bad-option';
  if (isDisabled) return 'disabled';
  if (isPrinting()) return 'print';
  if (prefersReducedMotion()) return 'reduced-motion';
  if (holdsFocus(element)) return 'focus';
  if (holdsHashTarget(element)) return 'hash';
  if (seemsBoxless && getComputedStyle(element).display === 'contents') return 'no-box';
  return undefined;
}

/** Whether ending an item's motion now would move it from under a pointer that is about to click. */
export const isAimedAt = (element: Element, state: LifecycleState): boolean =>
  state === 'animating' && element.matches(':hover,:active');
