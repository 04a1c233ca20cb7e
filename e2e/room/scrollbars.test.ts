import { bundle, expect, test } from '../harness';

// From the source: its callers go on to measure more closely, which hides an error of a few px.
const geometry = await bundle(
  `import { gapOf } from '../packages/core/src/sensor/geometry'; window.gapOf = gapOf;`,
);

test('a box behind a scrollbar is outside the viewport', async ({ page }) => {
  await page.showScrollbars();
  const css = 'html { overflow: scroll } ::-webkit-scrollbar { width: 15px; height: 15px }';
  await page.open('', { core: false, css, scripts: [geometry] });
  const gaps = await page.evaluate(() => {
    const { clientWidth, clientHeight } = document.documentElement;
    return {
      isBehind: clientWidth + 3 < innerWidth && clientHeight + 3 < innerHeight,
      below: gapOf(new DOMRect(0, clientHeight + 3, 50, 50)),
      beside: gapOf(new DOMRect(clientWidth + 3, 0, 50, 50)),
    };
  });
  expect(gaps).toEqual({ isBehind: true, below: 3, beside: 3 });
});
