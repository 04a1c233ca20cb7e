import type { Reading, Sensor } from '../../sensor/types';
import { FIRST_STEPS, SLIVER } from '../sight';

const listeners = new WeakMap<Element, (reading: Reading) => void>();
let observer: IntersectionObserver | undefined;

function report(entries: IntersectionObserverEntry[]): void {
  for (const entry of entries) {
    const { target, intersectionRect, intersectionRatio } = entry;
    // One that is thinner than a sliver goes by its ratio, unless it is an image that will grow.
    const inView =
      Math.min(intersectionRect.width, intersectionRect.height) >= SLIVER ||
      (intersectionRatio >= 0.1 && (target as HTMLImageElement).complete !== false);
    listeners.get(target)?.({ inView, entry } as Reading);
  }
}

/** Says whether some of an element is really in sight. It takes one listener for each element. */
export const sightSensor: Sensor = {
  observe(element, _options, listener) {
    if (typeof IntersectionObserver === 'function') {
      observer ??= new IntersectionObserver(report, { threshold: FIRST_STEPS });
    }
    listeners.set(element, listener);
    observer?.observe(element);
    return () => {
      listeners.delete(element);
      observer?.unobserve(element);
    };
  },
};
