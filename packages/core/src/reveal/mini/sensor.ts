import type { Reading } from '../../sensor/types';
import { FIRST_STEPS, SLIVER } from '../sight';

const listeners = new WeakMap<Element, (reading: Reading) => void>();
let observer: IntersectionObserver | undefined;

function report(entries: IntersectionObserverEntry[]): void {
  for (const entry of entries) {
    const { target, intersectionRect, intersectionRatio } = entry;
    // An element that is thinner than a sliver, or has no area, goes by its ratio.
    const inView =
      Math.min(intersectionRect.width, intersectionRect.height) >= SLIVER ||
      intersectionRatio >= 0.1;
    listeners.get(target)?.({ inView, entry } as Reading);
  }
}

/** Says whether some of an element is really in sight. It takes one listener for each element. */
export function observeSight(element: Element, listener: (reading: Reading) => void): () => void {
  if (typeof IntersectionObserver === 'function') {
    observer ??= new IntersectionObserver(report, { threshold: FIRST_STEPS });
  }
  listeners.set(element, listener);
  observer?.observe(element);
  return () => {
    listeners.delete(element);
    observer?.unobserve(element);
  };
}
