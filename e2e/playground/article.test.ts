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

test('nothing in the article is left hidden after reading to the end', async ({ page }) => {
  await visit(page, '');
  expect(await page.evaluate(() => t.$$('[data-reveal-state=hidden]').length)).toBeGreaterThan(20);
  await page.evaluate(async () => {
    for (let top = 0; top < document.body.scrollHeight; top += 450) await t.scroll(top);
  });
  await page.waitFor(() => t.$$('article *').every((element) => t.opacity(element) === 1));
});
