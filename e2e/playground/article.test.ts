import { expect, test } from '../harness';
import { visit } from './site';

test('the article shows its opening at once, and fades a figure in when it is reached', async ({
  page,
}) => {
  await visit(page, '');
  expect(await page.evaluate(() => [t.opacity('h1'), t.opacity('.formula')])).toEqual([1, 0]);
  const opacities = await page.evaluate(async () => {
    const seen = t.sample(() => t.opacity('.formula'));
    await t.scrollTo('.formula');
    await t.until(() => t.state('.formula') === 'shown');
    return seen.stop();
  });
  expect(opacities.some((opacity) => opacity > 0 && opacity < 1)).toBe(true);
});

test('the article plays its headings by word, counts its figures and marks its contents', async ({
  page,
}) => {
  await visit(page, '');
  const seen = await page.evaluate(async () => {
    const layer = (selector) => document.querySelector(selector)?.shadowRoot.firstChild;
    t.$('#height').scrollIntoView();
    const words = (await t.until(() => layer('#height > sightline-text'))).children.length;
    const current = (await t.until(() => document.querySelector('.contents [aria-current]'))).hash;
    const figure = '.ranges > :last-child data';
    const counts = t.sample(() => layer(`${figure} sightline-text > *`)?.textContent);
    await t.scrollTo(figure);
    await t.until(() => t.state(figure) === 'shown');
    const isCounted = counts.stop().some((count) => count > 0 && count < 357);
    return { words, current, isCounted, figure: t.$(figure).innerHTML };
  });
  expect(seen).toEqual({ words: 4, current: '#height', isCounted: true, figure: '357 km' });
});

test('nothing in the article is left hidden after reading to the end', async ({ page }) => {
  await visit(page, '');
  expect(await page.evaluate(() => t.$$('[data-reveal-state=hidden]').length)).toBeGreaterThan(20);
  await page.evaluate(async () => {
    for (let top = 0; top < document.body.scrollHeight; top += 450) await t.scroll(top);
  });
  await page.waitFor(() => t.$$('article *').every((element) => t.opacity(element) === 1));
});
