import { test as base, expect } from 'vitest';
import { type Capability, type Gap, whyNot } from './capabilities';
import type { Driver } from './drivers/types';
import { helpers, Page } from './page';
import { type Server, startServer } from './server';
import { build, engine } from './settings';

export { describe, expect } from 'vitest';
export { bundle } from './bundle';
export { needsFullEngine, withExit } from './mini';
export type { DocumentOptions, Page } from './page';
export { engine, entry } from './settings';

const drivers = {
  chromium: () => import('./drivers/chromium'),
  firefox: () => import('./drivers/firefox'),
  webkit: () => import('./drivers/webkit'),
};

/** Vitest's `test`, with a `page`. Unexpected warnings and errors in the page fail it. */
export const test = base.extend<{ stage: { driver: Driver; server: Server }; page: Page }>({
  stage: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const driver = await (await drivers[engine]()).launch();
      const server = await startServer();
      await use({ driver, server });
      server.close();
      await driver.close();
    },
    { scope: 'worker' },
  ],
  async page({ stage }, use) {
    const tab = await stage.driver.newTab(helpers);
    const page = new Page(tab, stage.server);
    await use(page);
    const unexpected = [...(await page.errors()), ...(await page.warnings())];
    await tab.close();
    stage.server.routes.clear();
    expect(unexpected, 'unexpected warnings and errors in the page').toEqual([]);
  },
});

/** The warnings to expect: these, or on the production build none. */
export const warned = (...warnings: unknown[]): unknown[] =>
  build === 'production' ? [] : warnings;

/**
 * `test`, for what some driver cannot stage: a capability, or a reason for each such engine.
 * There the test does not run, and the output lists its name and the reason.
 */
export function needs(need: Capability | Gap): typeof test {
  const reason = whyNot(need);
  if (!reason) return test;
  const unstaged = (name: string) => base(name, ({ skip }) => skip(reason));
  return unstaged as typeof test;
}
