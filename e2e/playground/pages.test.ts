import axe from 'axe-core';
import { pages } from '../../apps/playground/pages';
import { expect, needs } from '../harness';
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
for (const { path, label } of pages) {
  test(`${label} fits a phone, asks for nothing from outside, and passes axe`, async ({ page }) => {
    const { playwright } = page;
    const outside = [];
    await playwright.route(
      (url) => url.origin !== page.origin,
      (route) => {
        outside.push(route.request().url());
        return route.abort();
      },
    );
    await playwright.setViewportSize({ width: 375, height: 740 });
    await visit(page, path);
    expect(await playwright.textContent('.site-header [aria-current]')).toBe(label);
    expect.soft(await page.evaluate(scrollThrough), 'px of sideways overflow').toBe(0);

    // Axe skips what is transparent, and misjudges what is fading. With reduced motion, nothing is.
    await page.reducedMotion();
    await page.reload();
    await page.evaluate(`void (0, eval)(${JSON.stringify(axe.source)})`);
    for (const [colorScheme, width] of [
      ['dark', 375],
      ['light', 1280],
    ]) {
      await playwright.emulateMedia({ colorScheme });
      await playwright.setViewportSize({ width, height: 740 });
      await page.evaluate(() => t.frames());
      expect.soft(await page.evaluate(violations), `axe, ${colorScheme}`).toEqual([]);
    }
    expect(outside).toEqual([]);
  });
}

test('every link of the navigation shows on a small phone, in two rows at most', async ({
  page,
}) => {
  await page.playwright.setViewportSize({ width: 320, height: 640 });
  await visit(page, 'track/');
  const boxes = await page.evaluate(() =>
    t.$$('.site-header nav a').map((link) => link.getBoundingClientRect().toJSON()),
  );
  expect(boxes.filter(({ left, right }) => left >= 0 && right <= 320)).toHaveLength(pages.length);
  expect(new Set(boxes.map(({ top }) => top)).size).toBeLessThanOrEqual(2);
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
