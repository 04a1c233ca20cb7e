import type { FollowOptions } from '../../sensor/scroll/follow';
import { isScrollRange } from '../../sensor/scroll/range';
import { ratiosOf } from '../../sensor/threshold';
import type { Reading, Sensor } from '../../sensor/types';

/** Where a test has put an element. Each observer's threshold decides whether that is in view. */
export type Position = Omit<Reading, 'inView' | 'entry'>;

/** A sensor that reports what it is told, and nothing before that. */
export interface ManualSensor extends Sensor {
  observed(): Element[];
  positionOf(element: Element): Position | undefined;
  place(element: Element, position: Position): void;
}

export function createManualSensor(): ManualSensor {
  const listeners = new Map<Element, Set<(position: Position) => void>>();
  const positions = new WeakMap<Element, Position>();

  return {
    observe(element, options, listener) {
      const own = listeners.get(element) ?? new Set();
      const least = Math.min(...ratiosOf(options.threshold));
      const { range } = options as FollowOptions;
      // The range `scroll` reads the scroller's content, which never leaves its view.
      const always = range && isScrollRange(range) && { inView: true, ratio: 1 };
      const hear = (position: Position): void => {
        const inView = position.ratio > 0 && position.ratio >= least;
        if (own.has(hear)) listener({ ...position, inView, ...always });
      };
      listeners.set(element, own.add(hear));
      // An element stays where it was put, also when new options have it observed afresh.
      const known = positions.get(element);
      if (known) queueMicrotask(() => positions.get(element) === known && hear(known));
      return () => {
        if (own.delete(hear) && !own.size) listeners.delete(element);
      };
    },
    observed: () => [...listeners.keys()],
    positionOf: (element) => positions.get(element),
    place(element, position) {
      positions.set(element, position);
      const [...waiting] = listeners.get(element) ?? [];
      for (const hear of waiting) hear(position);
    },
  };
}
