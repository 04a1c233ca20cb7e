// Which element counts as the scroller: one answer for every feature.
import { bundle, expect, test } from '../harness';
import { column, open } from './stage';

const spy = await bundle(`import { spy } from '@sightline/core/spy'; window.spy = spy;`);

const css = `main { overflow-x: hidden; position: relative } h1 { margin: 0; font: 60px/1 sans-serif }
  i { position: absolute; bottom: -10px; width: 9px; height: 9px } p { height: 200px; margin: 0 }`;
// In WebKit the letters alone give no range, so they are also set a little low.
const heading = '<h1><span style="position: relative; top: 8px">gypsy</span></h1>';
const ornament = '<i></i>';
const around = (content: string): string =>
  `<div class="lead"></div><main><div id="a"></div>${content}</main><div class="tail"></div>`;

test.for([
  ['the page, with a tight heading', `<main>${column}${heading}</main>`, ''],
  ['the page, with a deep ornament', `<main>${column}${ornament}</main>`, 'i { bottom: -300px }'],
  [
    'the page, with a shifted end',
    `<main>${column}</main>`,
    '.tail { position: relative; top: 9px }',
  ],
  ['a section', around(ornament), ''],
  ['a padded section', around(heading), 'main { position: static; border-bottom: 9px solid }'],
  [
    'a row that scrolls sideways',
    around(ornament),
    'main { overflow-x: auto } #a { width: 200vw }',
  ],
])('progress follows the page through a wrapper around %s', async ([, body, more], { page }) => {
  await open(page, body, { css: `${css} ${more}` });
  const [range, seen] = await page.evaluate(async () => {
    const tracked = watch('#a');
    let sensed: number;
    Sightline.scrollSensor.observe(t.$('#a'), {}, ({ progress }) => (sensed = progress));
    Sightline.scrub(t.$('#a'), { opacity: [0, 1] });
    const seen = [];
    for (const top of [0, 600, 1300]) {
      await t.scroll(top);
      await t.frames();
      seen.push([tracked.now().progress, sensed, t.opacity('#a')]);
    }
    return [t.$('main').scrollHeight - t.$('main').clientHeight, seen];
  });
  expect(range).toBeGreaterThan(0);
  expect(seen).toEqual([0, 0.25, 1].map((progress) => Array(3).fill(expect.closeTo(progress, 2))));
});

test('a real scroller counts, however small its range or tall its box', async ({ page }) => {
  const styles = [
    'height: 190px',
    'max-height: 190px; border: 20px solid; position: static',
    'height: 190px; padding: 20px 0',
    'height: 190px; display: flex; flex-direction: column-reverse',
    'height: 1000px; --size: 1100px',
  ];
  await open(page, styles.map((style) => `<main style="${style}"><p></p></main>`).join(''), {
    css: `${css} main { overflow-y: auto } p { flex: none; height: var(--size, 200px) }`,
  });
  const moved = await page.evaluate(async () => {
    const handles = t.$$('p').map((p) => Sightline.track(p));
    await t.frames(3);
    const before = handles.map(({ reading }) => reading.progress);
    for (const box of t.$$('main')) box.scrollTop = box.style.flexDirection ? -10 : 10;
    await t.frames(3);
    return handles.map(({ reading }, index) => reading.progress > before[index]);
  });
  expect(moved).toEqual(styles.map(() => true));
});

test('a spy follows the page through a wrapper', async ({ page }) => {
  await open(page, `<main>${'<section></section>'.repeat(3)}${heading}</main>`, {
    css: `${css} section { height: 1000px }`,
    scripts: [spy],
  });
  const indexes = await page.evaluate(async () => {
    const handle = spy('section');
    const indexes = [];
    for (const top of [0, 1000, 2000]) indexes.push(await t.scroll(top).then(() => handle.index));
    return indexes;
  });
  expect(indexes).toEqual([0, 1, 2]);
});

test('a wrapper has no trigger line of its own', async ({ page }) => {
  await open(page, around(`<p id="b" style="height: 20px"></p>${ornament}`), { css });
  await page.evaluate(async () => {
    Sightline.reveal('#b', { offset: 100, duration: 0 });
    await t.frames();
    await t.scroll(650);
    await t.frames();
  });
  expect(await page.evaluate(() => t.state('#b'))).toBe('hidden');
  await page.evaluate(() => t.scroll(750));
  await page.waitFor(() => t.state('#b') === 'shown');
});

test("inView's stand-in for scrollMargin does not take a wrapper as its root", async ({ page }) => {
  await open(page, `<main>${column}${ornament}</main>`, {
    css,
    head: '<script>delete IntersectionObserver.prototype.scrollMargin</script>',
  });
  const seen = await page.evaluate(async () => {
    const handle = Sightline.inView(t.$('#a'), { scrollMargin: 100 });
    const seen = [];
    for (const top of [290, 310]) {
      await t.scroll(top);
      await t.frames();
      seen.push(handle.inView);
    }
    return seen;
  });
  expect(seen).toEqual([false, true]);
});
