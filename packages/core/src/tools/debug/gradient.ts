import { containers } from '../../sensor/scrollers';
import { hasGradientText } from '../../shared/gradient-text';
import type { Finding } from './types';

/** An ancestor that paints an element's text itself, out of reach of the element's opacity. */
export function findGradientAncestor(element: Element): Finding | undefined {
  const culprit = element.textContent.trim() && containers(element).find(hasGradientText);
  return culprit ? { reason: 'gradient-ancestor', culprit } : undefined;
}
