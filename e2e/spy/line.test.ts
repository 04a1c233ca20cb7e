import { expect, test } from '../harness';
import { contents, open, sections } from './stage';

test('the target at the line is active, with its link and its progress', async ({ page }) => {
  await open(
    page,
    `${contents(3)}<header style="height:500px"></header>${sections(800, 800, 2000)}`,
  );
  expect(await page.evaluate(() => [handle.index, changes, current()])).toEqual([-1, [], []]);
  // The default line is 150 px down.
  expect(await page.evaluate(() => indexesAt([345, 350, 1145, 1150, 3000, 0]))).toEqual([
    -1, 0, 0, 1, 2, -1,
  ]);
  expect(await page.evaluate(() => changes)).toEqual([0, 1, 2, -1]);

  const seen = await page.evaluate(async () => {
    const calls = [];
    handle.update({ line: '50%', onProgress: (el, ...rest) => calls.push([el.id, ...rest]) });
    await t.scroll(1199);
    return [calls.at(-1), handle.active.id, handle.progress, current()];
  });
  expect(seen).toEqual([['s1', 1, 0.25], 's1', 0.25, ['1']]);
});

test('the line allows for scroll-padding and scroll-margin', async ({ page }) => {
  await open(page, sections(1000, 1000, 2000), {
    css: 'html { scroll-padding-top: 10% } #s2 { scroll-margin-top: 2.5rem }',
    script: () => watch('section', { line: 0 }),
  });
  expect(await page.evaluate(() => indexesAt([935, 940, 1895, 1900]))).toEqual([0, 1, 1, 2]);
});

test('a bare heading lasts until the next, and the last until its article ends', async ({
  page,
}) => {
  const part = '<div><h2>Title</h2></div><p></p>';
  await open(page, `<article>${part.repeat(3)}</article><footer></footer>`, {
    css: 'h2 { height: 40px; margin: 0 } p { height: 960px; margin: 0 } footer { height: 900px }',
    script: () => watch('h2', { line: 0 }),
  });
  const at = (top) =>
    page.evaluate((top) => t.scroll(top).then(() => [handle.index, handle.progress]), top);
  expect(await at(1499)).toEqual([1, 0.5]);
  expect(await at(2499)).toEqual([2, 0.5]);
  expect(await at(3200)).toEqual([2, 1]);
});

test('short sections at both ends each get a turn, both ways', async ({ page }) => {
  await open(page, sections(60, 60, 700, 80, 60, 60));
  const result = await page.evaluate(async () => {
    const offsets = Array.from({ length: 22 }, (_, step) => step * 20);
    await indexesAt(offsets);
    const atEnd = handle.progress;
    await indexesAt(offsets.reverse());
    return [changes, atEnd];
  });
  expect(result).toEqual([[0, 1, 2, 3, 4, 5, 4, 3, 2, 1, 0], 1]);
});

test('a page that cannot scroll starts at its first target, and follows links', async ({
  page,
}) => {
  await open(page, contents(3) + sections(60, 60, 60));
  await page.click('#to2');
  await page.evaluate(() => rest());
  expect(await page.evaluate(() => changes)).toEqual([0, 2]);
});

const inner = sections(500, 500, 500);
for (const [name, body, css, offsets] of [
  ['an inner scroller', `<div id="box">${inner}</div>`, '', [0, 390, 400, 1100]],
  [
    'a reversed column',
    `<div id="box"><div>${inner}</div></div>`,
    '#box { display: flex; flex-direction: column-reverse }',
    [-1100, -710, -700, 0],
  ],
  [
    'a shadow root',
    `<div id="host"><template shadowrootmode="open"><div style="height:400px;overflow:auto"><slot></slot></div></template>${inner}</div>`,
    '',
    [0, 390, 400, 1100],
  ],
  [
    'a scrolling body',
    inner,
    'html { overflow: hidden } body { height: 400px; overflow: auto }',
    [0, 390, 400, 1100],
  ],
  [
    'a body that hands its overflow to the page',
    inner,
    'html, body { height: 100% } body { overflow-x: hidden }',
    [0, 340, 350, 900],
  ],
]) {
  test(`it works in ${name}`, async ({ page }) => {
    await open(page, body, {
      css: `#box { height: 400px; margin-top: 90px; border-top: 20px solid; overflow: auto } ${css}`,
    });
    const indexes = await page.evaluate(
      (offsets, name) => {
        const box = t.$$('#box')[0] ?? t.$$('#host')[0]?.shadowRoot.firstChild;
        return indexesAt(offsets, name === 'a scrolling body' ? document.body : box);
      },
      offsets,
      name,
    );
    expect(indexes).toEqual([0, 0, 1, 2]);
  });
}
