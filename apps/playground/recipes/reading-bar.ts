import { scrub } from '@sightline/core';

export function fillAsRead(bar: HTMLElement): void {
  // It informs, so it goes on under reduced motion.
  const options = { range: 'scroll', essential: true } as const;
  scrub(bar, { scale: ['0 1', '1 1'] }, options);
  bar.hidden = false;
}
