import { engine, expect, needs, needsFullEngine, test, warned } from '../harness';
import { BOX, CSS } from './fixtures';

/** Watches `#a` as `window.handle`, noting each callback in `window.calls`. */
async function watch(page, options = {}, { body = BOX, css = '', head = '' } = {}) {
  await page.open(body, { css: CSS + css, head });
  await page.evaluate(async (options) => {
    window.calls = [];
    window.handle = Sightline.inView(t.$('#a'), {
      ...options,
      onChange: (_, { inView }) => calls.push(`change ${inView}`),
      onEnter: () => calls.push('enter') && (() => calls.push('clean-up')),
      onLeave: () => calls.push('leave'),
    });
    window.atFirst = String(handle.inView);
    await t.frames();
  }, options);
}
const at = (page, top, scroller) =>
  page.evaluate(
    async (top, scroller) => {
      await t.scroll(top, scroller ? t.$(scroller) : undefined);
      await t.frames();
      return handle.inView;
    },
    top,
    scroller,
  );
const calls = (page) => page.evaluate(() => calls);

test('reports entering and leaving, and nothing for one that starts out of view', async ({
  page,
}) => {
  needsFullEngine('progress, velocity and direction in a reading');
  await watch(page);
  expect(await page.evaluate(() => [atFirst, handle.inView, calls])).toEqual([
    'undefined',
    false,
    [],
  ]);
  await at(page, 750);
  expect(
    await page.evaluate(() => ({ ...handle.reading, entry: handle.reading.entry.target.id })),
  ).toEqual({
    inView: true,
    ratio: 1,
    progress: 0.5,
    velocity: 0,
    direction: { vertical: 'down' },
    entry: 'a',
  });
  await at(page, 0);
  await at(page, 750);
  await page.evaluate(() => handle.destroy());
  await at(page, 0);
  const enter = ['change true', 'enter'];
  expect(await calls(page)).toEqual([
    ...enter,
    'change false',
    'clean-up',
    'leave',
    ...enter,
    'clean-up',
  ]);
});

test('a reading has the speed and direction of a steady scroll', async ({ page }) => {
  needsFullEngine('progress, velocity and direction in a reading');
  await watch(page);
  await at(page, 1400);
  const { velocity, direction } = await page.evaluate(async () => {
    const began = performance.now();
    await t.until(() => {
      scrollTo(0, 1400 - (performance.now() - began) * 0.6);
      return handle.inView;
    });
    return handle.reading;
  });
  expect(direction.vertical).toBe('up');
  expect(velocity).toBeLessThanOrEqual(0);
  expect(velocity).toBeGreaterThan(-1500);
});

test.for([
  [{ threshold: 0.5 }, 450, ''],
  [{ threshold: 1 }, 500, ''],
  [{ threshold: 0.7 }, 820, '#a { height: 1800px }'],
  [{ threshold: 1 }, 1000, '#a { height: 9000px }'],
  [{ rootMargin: '-2rem 0' }, 432, ''],
  [{ rootMargin: 100 }, 300, ''],
  [{ scrollMargin: 100 }, 300, ''],
  [{ scrollMargin: 100, rootMargin: 100 }, 300, ''],
])('%j counts from %d px %s', async ([options, top, css], { page }) => {
  if (options.scrollMargin) needsFullEngine('`scrollMargin`');
  if (options.rootMargin) needsFullEngine("`inView` options that are not the browser's own values");
  await watch(page, options, { css });
  expect([await at(page, top - 3), await at(page, top + 3)]).toEqual([false, true]);
});

const LIST = {
  body: `<div id="list">${BOX}</div>`,
  css: 'body { padding-top: 100px } #list { height: 200px; overflow: auto } #a { margin-top: 1000px }',
};

test.for([
  ['root', { root: '#list', rootMargin: 500 }, ''],
  ['scrollMargin', { scrollMargin: 500 }, ''],
  [
    'scrollMargin, unsupported',
    { scrollMargin: 500 },
    '<script>delete IntersectionObserver.prototype.scrollMargin</script>',
  ],
])('%s reaches beyond an inner scroller, once', async ([, options, head], { page }) => {
  if (options.scrollMargin) needsFullEngine('`scrollMargin`');
  if (options.root) needsFullEngine("`inView` options that are not the browser's own values");
  await watch(page, options, { ...LIST, head });
  expect([await at(page, 297, '#list'), await at(page, 303, '#list')]).toEqual([false, true]);
});

test('each threshold of a list is a change', async ({ page }) => {
  needsFullEngine("`inView` options that are not the browser's own values");
  await watch(page, { threshold: [0.25, '75%'] });
  for (const top of [410, 430, 440, 480]) await at(page, top);
  expect(await calls(page)).toEqual(['change true', 'enter', 'change true']);
});

test('once stops after entering, and skip pauses', async ({ page }) => {
  await watch(page, { once: true, skip: true, initialInView: false });
  expect(await at(page, 800)).toBe(false);
  await page.evaluate(() => handle.update({ skip: false }));
  expect([await at(page, 800), await at(page, 0)]).toEqual([true, true]);
  expect(await calls(page)).toEqual(['change true', 'enter']);
});

test('initialInView stands until it is measured, with no leave', async ({ page }) => {
  await watch(page, { initialInView: true });
  expect(await page.evaluate(() => [atFirst, handle.inView, calls])).toEqual([
    'true',
    false,
    ['change false'],
  ]);
});

test.for([undefined, false])(
  'fallbackInView: %s stands in for the observer',
  async (fallbackInView, { page }) => {
    if (fallbackInView === false) needsFullEngine('`fallbackInView`');
    await watch(
      page,
      { fallbackInView },
      { head: '<script>delete window.IntersectionObserver</script>' },
    );
    await page.waitFor(() => handle.reading);
    expect(await page.evaluate(() => handle.inView)).toBe(fallbackInView ?? true);
  },
);

test('dwell counts only a stay that is long enough', async ({ page }) => {
  needsFullEngine('`dwell`');
  await watch(page, { dwell: 1e5 });
  expect([await at(page, 800), await at(page, 0)]).toEqual([false, false]);
  const waited = await page.evaluate(async () => {
    handle.update({ dwell: '0.2s' });
    const began = performance.now();
    await t.scroll(800);
    await t.until(() => handle.inView);
    return performance.now() - began;
  });
  expect(waited).toBeGreaterThanOrEqual(199);
  expect(await calls(page)).toEqual(['change true', 'enter']);
});

const COVERED = {
  body: `${BOX}<div id="cover"></div>`,
  css: '#cover { position: fixed; inset: 0; background: #fff }',
};
const NO_V2 = 'it has no IntersectionObserver v2';

needs({ firefox: NO_V2, webkit: NO_V2 })(
  'trackVisibility sees what covers an element',
  async ({ page }) => {
    needsFullEngine('`trackVisibility`');
    await watch(page, { trackVisibility: true }, COVERED);
    await at(page, 800);
    await page.waitFor(() => handle.reading.entry.isIntersecting);
    expect(await page.evaluate(() => handle.inView)).toBe(false);
    await page.evaluate(() => t.$('#cover').remove());
    await page.waitFor(() => handle.inView);
  },
);

test('trackVisibility falls back to intersection', async ({ page }) => {
  needsFullEngine('`trackVisibility`');
  const head = '<script>delete IntersectionObserverEntry.prototype.isVisible</script>';
  await watch(page, { trackVisibility: true }, { ...COVERED, head });
  await at(page, 800);
  await page.waitFor(() => handle.inView);
  expect(await calls(page)).toEqual(['change true', 'enter']);
});

test('a senseless option is warned of once, and left out', async ({ page }) => {
  await watch(page, { threshold: 7 });
  await page.evaluate(() => handle.update({}));
  expect(await at(page, 410)).toBe(true);
  expect(await page.warnings()).toEqual(warned(expect.stringContaining('threshold 7 on <div#a>')));
});

test('a shape counts by its own box, or by the outer svg where the engine has none', async ({
  page,
}) => {
  const body = `<svg width="200" height="2000" style="display:block">
    <svg y="500"><rect id="a" y="400" width="50" height="50"/></svg></svg>`;
  await watch(page, {}, { body });
  const seen = [];
  for (const top of [0, 600, 1500, 2200, 3100]) seen.push(await at(page, top));
  const bySvg = engine === 'webkit';
  expect(seen).toEqual([false, bySvg, true, bySvg, false]);
});
