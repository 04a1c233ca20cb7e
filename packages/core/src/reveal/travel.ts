import { onMove } from '../sensor/motion';
import { onConditions } from '../shared/conditions';
import type { Item } from './item';

/** How far anything can have moved so far, in px. It says which stored gaps may have closed. */
let travel = 0;

export const screenSize = (): number => Math.max(innerWidth, innerHeight);

/** The least that an item's distance from the viewport can be now. */
export const leastGap = (item: Item): number => item.gap - (travel - item.at);

/** Whether an item has moved further than the travel accounts for. */
export const hasShifted = (item: Item, gap: number): boolean =>
  item.gap >= 0 && Math.abs(gap - item.gap) > travel - item.at + screenSize();

/** Whole numbers, which an engine stores in place. */
export function noteGap(item: Item, gap: number): void {
  item.gap = Math.ceil(gap);
  item.at = Math.floor(travel);
}

/**
 * Counts scrolling and the page's growth as travel. The listener hears each step, or `undefined`
 * for a change that may have moved anything any distance.
 */
export function watchTravel(element: Element, listener: (step?: number) => void): () => void {
  const { documentElement } = document;
  let height = documentElement.scrollHeight;
  const advance = (step?: number): void => {
    travel += step ?? 0;
    listener(step);
  };
  const sizes = new ResizeObserver(() => {
    const before = height;
    height = documentElement.scrollHeight;
    advance(Math.abs(height - before));
  });
  sizes.observe(documentElement);
  const stopMoves = onMove(element, (motion) => advance(motion?.step));
  const stopConditions = onConditions(() => advance());
  return () => {
    sizes.disconnect();
    stopMoves();
    stopConditions();
  };
}
