import { quantity } from './parse';
import { warnThat } from './report';

/** For each time, the most that is likelier to mean seconds even as a whole number. */
const SUSPECT = { duration: 4, delay: 4, stagger: 1 };

/** Warns of a bare time such as `0.3`. It stays in ms, but nobody means that. Call it under `if (__DEV__)`. */
export function warnIfSeconds(
  element: Element | null,
  times: Partial<Record<keyof typeof SUSPECT, unknown>>,
): void {
  for (const [name, most] of Object.entries(SUSPECT)) {
    const time = times[name as keyof typeof SUSPECT];
    // Rounded, as a sum such as `0.1 + 0.2` has a long tail.
    const [amount, unit] = quantity(typeof time === 'number' ? +time.toFixed(6) : time);
    if (unit || !(amount > 0 && amount < 10) || (amount > most && Number.isInteger(amount)))
      continue;
    warnThat(element, name, time, `counts in milliseconds. For seconds, write '${amount}s'`);
  }
}
