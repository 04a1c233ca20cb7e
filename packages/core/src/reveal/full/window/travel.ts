import { onMove } from '../../../sensor/motion';
import type { Item } from '../item/item';

/** How far anything can have moved so far, in px. It says which stored gaps may have closed. */
let travel = 0;

export const currentTravel = (): number => travel;

export const screenSize = (): number => Math.max(innerWidth, innerHeight);

/** The least that an item's distance from the viewport can be now. */
export const leastGap = (item: Item): number => (item.gap ?? 0) - (travel - item.travel);

/** How much further an item has moved than the travel accounts for. */
export const unexplainedMove = (item: Item, gap: number): number =>
  item.gap === undefined ? 0 : Math.max(0, Math.abs(gap - item.gap) - (travel - item.travel));

export function addTravel(px: number): void {
  travel += px;
}

/** Whole numbers, which an engine stores in place. */
export function noteGap(item: Item, gap: number): void {
  item.gap = Math.ceil(gap);
  item.travel = Math.floor(travel);
}

/**
 * Hears of scrolling and of the page's growth. The listener gets each step in px, or `undefined` for
 * a change that may have moved anything any distance.
 */
export function watchTravel(element: Element, listener: (step?: number) => void): () => void {
  const { documentElement } = document;
  let height = documentElement.scrollHeight;
  const sizes = new ResizeObserver(() => {
    const before = height;
    height = documentElement.scrollHeight;
    listener(Math.abs(height - before));
  });
  // Observing from within another ResizeObserver's turn would raise its loop error.
  const frame = requestAnimationFrame(() => sizes.observe(documentElement));
  const stopMoves = onMove(element, (motion) => listener(motion?.step));
  return () => {
    cancelAnimationFrame(frame);
    sizes.disconnect();
    stopMoves();
  };
}
