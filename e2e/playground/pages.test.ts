import axe from 'axe-core';
import { pages } from '../../apps/playground/pages';
import { describe, expect, needs } from '../harness';
import { visit } from './site';

const test = needs('cdp');

/** Scrolls to the end a screen at a time, and returns the most that the page stuck out sideways. */
async function scrollThrough() {
  const root = document.documentElement;
  const overflow = t.sample(() => root.scrollWidth - root.clientWidth);
  for (let top = 0; top < root.scrollHeight; top += innerHeight) await t.scroll(top);
  return Math.max(...overflow.stop());
}

async function violations() {
  const result = await window.axe.run({ resultTypes: ['violations'] });
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  );
}

// The harness fails any test whose page logs a warning or an error.
describe.each(pages)('$label', ({ path, label }) => {
  test('fits a phone while it scrolls, and asks for nothing from outside', async ({ page }) => {
    const outside = [];
    await page.playwright.route(
      (url) => url.origin !== page.origin,
      (route) => {
        outside.push(route.request().url());
        return route.abort();
      },
    );
    await page.playwright.setViewportSize({ width: 375, height: 740 });
    await visit(page, path);
    expect(await page.evaluate(() => t.$('.site-header [aria-current]').textContent)).toBe(label);
    expect(await page.evaluate(scrollThrough)).toBe(0);
    expect(outside).toEqual([]);
  });

  test('passes axe in light and dark', async ({ page }) => {
    // Axe skips what is transparent. With reduced motion, nothing is.
    await page.reducedMotion();
    await page.playwright.setViewportSize({ width: 1280, height: 800 });
    await visit(page, path);
    await page.evaluate(`void (0, eval)(${JSON.stringify(axe.source)})`);
    for (const colorScheme of ['light', 'dark']) {
      await page.playwright.emulateMedia({ colorScheme });
      await page.evaluate(() => t.frames());
      expect(await page.evaluate(violations), colorScheme).toEqual([]);
    }
  });
});

test('the theme follows the system, and a choice lasts across pages', async ({ page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  await visit(page, '');
  const light = await background();
  await page.playwright.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);

  await page.playwright.getByRole('button', { name: 'Dark theme', pressed: true }).click();
  await page.playwright.getByRole('link', { name: 'Lab', exact: true }).click();
  await page.playwright.waitForURL('**/site/lab/');
  expect(await background()).toBe(light);
});
