import { describe, expect, test } from '../harness';
import { visit } from './site';

const text = (page, selector) => page.evaluate((target) => t.$(target).textContent, selector);

test('the four versions show the same page, and each one works', async ({ page }) => {
  await visit(page, 'frameworks/?in=svelte');
  await page.waitFor(() => t.$('#stage').dataset.framework === 'svelte');
  const pages = new Set();
  for (const name of ['vanilla', 'react', 'vue', 'svelte']) {
    await page.evaluate(() => t.scroll(0));
    await page.click(`[value=${name}]`);
    await page.waitFor(
      (id) => t.$('#stage').dataset.framework === id && t.$$('.walk li').length,
      name,
    );
    expect(await text(page, '#source')).toContain(`@sightline/${name.replace('vanilla', 'core')}`);
    pages.add(
      await page.evaluate(() =>
        JSON.stringify([t.$('.walk').textContent.replace(/\s/g, ''), t.$('.walk').offsetHeight]),
      ),
    );
    await page.waitFor(() => t.state('.walk li:last-child') === 'hidden');

    await page.evaluate(() => t.scrollTo('.walk button'));
    await page.click('.walk button');
    await page.waitFor(
      () => t.$$('.walk li').length === 15 && t.state('.walk li:nth-child(13)') === 'animating',
    );
    expect(await text(page, '.readout')).toMatch(/Cover out of view\s*Progress [6-9]\d%/);
  }
  expect(pages.size).toBe(1);
});

describe('recipes', () => {
  test('the bar, the hero and the row follow their boxes', async ({ page }) => {
    await visit(page, 'recipes/');
    const seen = await page.evaluate(async () => {
      const box = (selector) => t.$(selector).getBoundingClientRect();
      const look = () => [
        box('#bar').width > 0,
        t.opacity('#cover'),
        box('#row').x < box('#gallery').x,
      ];
      await t.frames();
      const before = look();
      for (const scroller of t.$$('.flush')) await t.scroll(1e5, scroller);
      await t.frames(1);
      return [before, look(), Math.round(box('#row').right - box('#gallery').right)];
    });
    expect(seen).toEqual([[false, 1, false], [true, 0, true], expect.closeTo(0)]);
  });

  test('lazy images load as they come near', async ({ page }) => {
    await visit(page, 'recipes/');
    await page.evaluate(() => t.scrollTo('#lazy-images .box'));
    await page.waitFor(() => t.$('#pictures img').naturalWidth);
    expect(await page.evaluate(() => t.$('#pictures img:last-child').src)).toBe('');
    await page.evaluate(() => t.scroll(1e5, '#lazy-images .box'));
    await page.waitFor(() => t.$('#pictures img:last-child').naturalWidth);
  });

  test('the infinite list fetches on demand, up to its end', async ({ page }) => {
    await visit(page, 'recipes/');
    await page.evaluate(() => t.scrollTo('#infinite-list .box'));
    await page.waitFor(() => t.$('#fetched').textContent === '10 rows fetched');
    await page.waitFor(async () => {
      await t.scroll(1e5, '#infinite-list .box');
      return t.$('#fetched').textContent === 'All 60 rows fetched';
    });
    expect(
      await page.evaluate(() => new Set(t.$$('#rows li').map((li) => li.textContent)).size),
    ).toBe(60);
  });

  test('an impression counts only for what stayed in view', async ({ page }) => {
    await visit(page, 'recipes/');
    await page.evaluate(async () => {
      await t.scrollTo('#impressions .box');
      await t.scroll(1e5, '#impressions .box');
    });
    await page.waitFor(() => t.$$('#offers .seen:last-child').length);
    expect(await text(page, '#offers span')).toBe('Not seen yet');
  });

  test('the video plays in view only, and the way back appears when needed', async ({ page }) => {
    const now = () => page.evaluate(() => [t.$('#film').paused, t.$('#back').checkVisibility()]);
    await visit(page, 'recipes/');
    expect(await now()).toEqual([true, false]);
    await page.evaluate(() => t.scrollTo('#film'));
    await page.waitFor(() => t.$('#film').currentTime > 0);
    expect(await now()).toEqual([false, true]);
    await page.click('#back');
    await page.waitFor(() => scrollY === 0 && t.$('#film').paused && t.$('#back').hidden);
  });
});
