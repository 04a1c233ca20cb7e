import { globSync, readFileSync } from 'node:fs';
import { expect, type Page } from '../harness';

/** What an app's `#slip` gets for its bad option, wherever there are warnings. */
export const SLIP_WARNING = expect.stringMatching(/^Sightline: easing "wobbly" on <\w+#slip>/);

/** Waits for `#slip`, far down its page, to show at once as a bad option makes it, and takes the warnings. */
export async function warningsOfSlip(page: Page): Promise<string[]> {
  const state = () => page.evaluate(() => document.querySelector('#slip')?.dataset.revealState);
  await expect.poll(state, { timeout: 30_000 }).toBe('shown');
  return page.warnings();
}

/** Checks that the scripts in a folder hold Sightline, and none of its warnings. */
export function expectProductionBuild(folder: string): void {
  const scripts = globSync(`${folder}/**/*.js`).map((file) => readFileSync(file, 'utf8'));
  const isFound = (text: string) => scripts.some((script) => script.includes(text));
  expect(isFound('data-reveal-state'), 'Sightline is in the build').toBe(true);
  expect(isFound('Sightline: '), 'its warnings are in the build').toBe(false);
}
