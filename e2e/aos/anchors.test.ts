import { expect, test } from '../harness';
import { box, onEach, open } from './stage';

test('an anchor is the nearest matching ancestor, where AOS takes the first match', async ({
  page,
}) => {
  const inner = '<p id="a" data-aos="fade" data-aos-anchor=".box">a</p>';
  const body = `${box('first', 100, '')}<div class="box" style="top: 1500px">${inner}</div>`;
  const results = await onEach(['v2', 'swapped'], async (name) => {
    await open(page, name, body);
    const atTop = await page.evaluate(() => t.frames(3).then(() => isIn('#a')));
    await page.evaluate(() => t.scroll(1100));
    await page.waitFor(() => isIn('#a'));
    return atTop;
  });
  expect(results).toEqual([true, false]);
});

test('an anchor behind a scrollbar is still below the screen', async ({ page }) => {
  const body = box('up', 400, 'data-aos="fade" data-aos-anchor="#far"') + box('far', 597, '');
  const css = `html { overflow: scroll } ::-webkit-scrollbar { width: 15px; height: 15px }
      #up { position: fixed }`;
  await page.showScrollbars();
  await open(page, 'sightline', body, { css, script: '' });
  expect(await page.evaluate(() => t.$('html').clientHeight)).toBeLessThan(597);
  await page.evaluate(() => void AOS.init({ duration: 50, once: true }));
  await page.waitFor(() => t.opacity('#up') === 0);
  await page.evaluate(() => t.scroll(300));
  await page.waitFor(() => t.opacity('#up') === 1);
});
