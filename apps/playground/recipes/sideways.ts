import { scrub } from '@sightline/core';

/** The section is a tall container, and the list sticks in it. */
export function moveSideways(section: Element, list: Element): void {
  const x = [0, 'calc(100cqw - 100%)'];
  scrub(list, { x }, { subject: section, range: 'contain' });
}
