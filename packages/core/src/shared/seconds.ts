import { quantity } from './parse';
import { warn } from './report';

/** Warns of a duration such as `0.5`. It stays half a millisecond, but nobody means that. */
export function warnIfSeconds(element: Element, duration: unknown): void {
  const [amount, unit] = quantity(duration);
  if (!unit && amount % 1 && amount < 10) {
    warn(element, 'duration', duration, `in seconds (did you mean ${amount}s?)`);
  }
}
