import { expect, test } from '../harness';
import { visit } from './site';

test('the track page plots the picture as it passes', async ({ page }) => {
  await visit(page, 'track/');
  await page.evaluate(() => t.scrollTo('#picture'));
  const shown = await page.evaluate(() => t.$('#meter .progress .value').textContent);
  expect(Number(shown)).toBeCloseTo(0.5, 2);
});

test('the scrub page fills its reading bar', async ({ page }) => {
  await visit(page, 'scrub/');
  const width = () => t.$('#bar').getBoundingClientRect().width / t.$('#bar').offsetWidth;
  expect(await page.evaluate(width)).toBe(0);
  await page.evaluate(() => t.scroll(99_999));
  expect(await page.evaluate(width)).toBeCloseTo(1, 2);
});

test('the curtain page replays on request', async ({ page }) => {
  await visit(page, 'curtain/');
  await page.evaluate(() => t.scrollTo('#replay', 'start'));
  await page.waitFor(() => t.state('figure') === 'shown');
  await page.click('#replay');
  await page.waitFor(() => !!t.$('figure').querySelector('sightline-curtain'));
});
