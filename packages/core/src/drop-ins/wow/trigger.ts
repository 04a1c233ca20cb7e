import type { Observe } from '../../reveal/mini/sensor';
import type { Reading } from '../../sensor/types';
import { isReached } from './line';
import { ownOffset, type WowSettings } from './settings';

interface Watch {
  offset: number;
  listener: (reading: Reading) => void;
  inView?: boolean;
}

/** Scrolling moves an element, and so does the animation of an ancestor. */
const MOVES = ['scroll', 'animationend'];

/** Makes the engine's trigger. It measures only when something may have moved. */
export function createTrigger({ offset, scrollContainer }: WowSettings): Observe {
  const watches = new Map<Element, Watch>();
  // An observer cannot see what a carousel cuts off, so it only says when to measure: at first,
  // and when a change of layout brings something on screen.
  const observer = window.IntersectionObserver && new IntersectionObserver(measure);

  function measure(): void {
    const changed = new Map<Element, boolean>();
    for (const [box, watch] of watches) {
      const inView = isReached(box, watch.offset, scrollContainer);
      if (inView !== watch.inView) changed.set(box, inView);
      watch.inView = inView;
    }
    // Only now, as a listener changes the page.
    for (const [box, inView] of changed) watches.get(box)?.listener({ inView } as Reading);
  }

  return (box, listener) => {
    watches.set(box, { offset: ownOffset(box) ?? offset, listener });
    observer?.observe(box);
    for (const type of MOVES) addEventListener(type, measure, true);
    return () => {
      watches.delete(box);
      observer?.unobserve(box);
      if (!watches.size) for (const type of MOVES) removeEventListener(type, measure, true);
    };
  };
}
