import { schedule } from '../../shared/scheduler';
import { findUnstyled } from '../unpainted';

/** Probing is dear, and only what comes first is likely to be on screen. */
const MOST_PROBED = 64;

type Start = (isUnstyled: boolean) => void;

const newcomers = new Map<Start, Element>();

function startAll(): void {
  const unstyled = findUnstyled([...newcomers.values()].slice(0, MOST_PROBED));
  for (const [start, element] of newcomers) {
    newcomers.delete(start);
    start(unstyled.includes(element));
  }
}

/** Calls back before the next paint, with whether the browser had yet to style the element. */
export function onArrival(element: Element, start: Start): void {
  newcomers.set(start, element);
  schedule('probe', startAll);
}
