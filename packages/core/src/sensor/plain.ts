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
  function start(excess: number): void {
    observer?.disconnect();
    observer = new IntersectionObserver(
      (entries) => {
        const entry = entries.at(-1) as IntersectionObserverEntry;
        const ratio = Math.min(1, entry.intersectionRatio * excessOf(entry));
        const inView = entry.isIntersecting && ratio >= Math.min(...ratios);
        if (excessOf(entry) !== excess) start(excessOf(entry));
        listener({ inView, ratio, entry } as Reading);
      },
      { ...options, threshold: [0, ...ratios].map((ratio) => ratio / excess) },
    );
    observer.observe(element);
  }

  const restart = (): void => start(1);
  restart();
  addEventListener('resize', restart);
  return () => {
    observer?.disconnect();
    removeEventListener('resize', restart);
  };
}
