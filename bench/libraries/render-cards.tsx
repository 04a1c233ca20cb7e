import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** Fills the grid with what `render` makes of the cards' numbers. */
export function renderCards(render: (numbers: number[]) => ReactNode): void {
  const grid = document.querySelector('main') as HTMLElement;
  const numbers = Array.from({ length: Number(grid.dataset.size) }, (_, index) => index + 1);
  flushSync(() => createRoot(grid).render(render(numbers)));
}
