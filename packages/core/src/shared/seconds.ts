import { quantity } from './parse';
import { warn } from './report';

/** Warns of a time such as `0.5`. It stays half a millisecond, but nobody means that. */
export function warnIfSeconds(element: Element, name: string, value: unknown): void {
  const [amount, unit] = quantity(value);
  if (!unit && amount % 1 && amount < 10) {
    warn(element, name, value, `in seconds (did you mean ${amount}s?)`);
  }
}
