import { inView } from '@sightline/core';

export function countImpression(item: Element, send: () => void): void {
  // Half of it, for a whole second, in a tab that is showing.
  inView(item, { threshold: 0.5, dwell: 1000, once: true, onEnter: send });
}
