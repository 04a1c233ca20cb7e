import { takeCharge } from './page';
import type { Aos, AosOptions, AosRecord } from './types';

export type { AosOptions, AosRecord };

// A theme and a plugin may each bring a copy. All of them hand their calls to the first.
const host = globalThis as { __sightlineAos?: Aos };
host.__sightlineAos ??= takeCharge();

export const { init, refresh, refreshHard } = host.__sightlineAos;

export default { init, refresh, refreshHard };
