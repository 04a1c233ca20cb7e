import { scrub } from '@sightline/core';

export function recede(section: Element, image: Element): void {
  const leaving = { subject: section, range: 'exit-crossing' } as const;
  scrub(image, { y: [0, '50%'] }, leaving);
  // Without the clamp, it would be half faded at the start.
  scrub(section, { opacity: [1, 0] }, { clamp: true });
}
