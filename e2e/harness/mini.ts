import { TestRunner } from 'vitest';
import { entry } from './settings';

/** Call it first in a test. On `./mini` the test ends there, and the output lists it with the feature. */
export function needsFullEngine(feature: string): void {
  if (entry !== 'mini') return;
  TestRunner.getCurrentTest()?.context.skip(`it needs the full engine, for ${feature}`);
}

/** Options that move the trigger line. `./mini` has no lines, and runs the scenario without them. */
export const lines = (options: object): object => (entry === 'mini' ? {} : options);
