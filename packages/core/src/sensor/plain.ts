import { excessOf, ratiosOf } from './threshold';
import type { Reading, SensorOptions } from './types';

/** Like a sensor, with no progress, velocity or direction: an IntersectionObserver for each call. */
export function observePlainly(
  element: Element,
  options: SensorOptions,
  listener: (reading: Reading) => void,
): () => void {
  const ratios = ratiosOf(options.threshold);
  let observer: IntersectionObserver | undefined;

  /** Observes afresh, with thresholds that an element of this excess can reach. */
  function start(assumedExcess = 1): void {
    observer?.disconnect();
    observer = new IntersectionObserver(
      (entries) => {
        const entry = entries.at(-1) as IntersectionObserverEntry;
        const excess = excessOf(entry);
        const ratio = Math.min(1, entry.intersectionRatio * excess);
        const inView = entry.isIntersecting && ratio >= Math.min(...ratios);
        if (excess !== assumedExcess) start(excess);
        listener({ inView, ratio, entry } as Reading);
      },
      { ...options, threshold: [0, ...ratios].map((ratio) => ratio / assumedExcess) },
    );
    observer.observe(element);
  }

  const restart = (): void => start();
  start();
  addEventListener('resize', restart);
  return () => {
    observer?.disconnect();
    removeEventListener('resize', restart);
  };
}
