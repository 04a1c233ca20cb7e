import { TestRunner } from 'vitest';
import { entry } from './settings';

/** Call it first in a test. On `./mini` the test ends there, and the output lists it with the feature. */
export function needsFullEngine(feature: string): void {
  if (entry !== 'mini') return;
  TestRunner.getCurrentTest()?.context.skip(`it needs the full engine, for ${feature}`);
}

/** The `exit` option, where it is incidental. `./mini` has none, and runs the scenario without it. */
export const withExit = entry === 'mini' ? {} : { exit: true };
