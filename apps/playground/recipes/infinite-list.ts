import { inView } from '@sightline/core';

/** `next` gives the rows of the next page, and none at the end. */
export async function fill(list: Element, next: () => Promise<Element[]>): Promise<void> {
  const rows = await next();
  list.append(...rows);
  if (!rows.length) return;
  // If the new last row is in view already, this goes straight on.
  inView(rows.at(-1), {
    once: true,
    scrollMargin: 100,
    onEnter: () => fill(list, next),
  });
}
