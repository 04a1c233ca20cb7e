import type { Sighting } from '../../item';
import type { Settings } from '../options/settings';

/** How the live window found an item. */
export interface Arrival {
  isOnScreen?: boolean;
  isPainted?: boolean;
  hasRevealedTwin?: boolean;
  holdsTransform?: boolean;
}

/** Why an arriving element counts as seen already, if it does. */
export function sightingOf(
  { isOnScreen, isPainted, hasRevealedTwin }: Arrival,
  { initial }: Settings,
): Sighting | undefined {
  if (hasRevealedTwin) return 'twin';
  if (isOnScreen && initial === 'show') return 'initial';
  return isOnScreen && initial !== 'animate' && isPainted ? 'painted' : undefined;
}
