// Where count() draws its number, and how it follows a figure that changes.
import { readFileSync } from 'node:fs';
import { bundle, expect, test } from '../harness';
import { loadFonts, serveFonts } from './fonts';
import { compare, LAST_FRAME, open, shoot } from './stage';

const figures = `
  <p id="sentence">Over 1,115 sold</p>
  <p id="price"><span>$</span>119</p>
  <p id="clipped" style="overflow:hidden">1,111</p>
  <p id="gradient" class="gradient">Over 1,115 sold</p>
  <p id="hebrew" dir="rtl">כמעט 111% מהם</p>
  <p id="link"><a href="#"><b>Up 11.1</b></a></p>
  <p id="zoomed" style="scale:.8">Over 1,115</p>`;

const css = `p{margin:0 20px;width:fit-content;font:700 56px/1.3 Inter,Hebrew}
  .gradient{background:linear-gradient(90deg,#e00,#00e);-webkit-background-clip:text;color:#0000}`;

test('the counter keeps to the room of its figure, and ends on its glyphs', async ({ page }) => {
  await open(page, figures, { css: serveFonts(page) + css });
  await loadFonts(page);
  const plain = await shoot(page);
  const strays = await page.evaluate(async () => {
    window.play = await begin('p', count(), { easing: 'linear', duration: 60_000 });
    const strays = [];
    for (const share of [0, 0.09, 0.5, 0.97, 0.9]) {
      await play.seek(share);
      for (const { id } of t.$$('p')) {
        const counter = counterOf(`#${id}`);
        const digits = counter.firstChild.getBoundingClientRect();
        const room = counter.nextSibling.getBoundingClientRect();
        // Offsets come in whole pixels.
        const isWithin = digits.left > room.left - 2 && Math.abs(digits.right - room.right) < 2;
        if (!isWithin) strays.push(`${id} at ${counter.textContent}`);
      }
    }
    return strays;
  });
  expect(strays).toEqual([]);
  const mid = await shoot(page);
  for (const { id, first, second } of await compare(page, plain, mid, 'p')) {
    expect.soft(second / first, `ink in ${id} in mid-count`).toBeGreaterThan(0.8);
  }

  await page.evaluate((lastFrame) => play.seek(lastFrame), LAST_FRAME);
  // WebKit draws scaled text a little otherwise while it fades.
  const last = await compare(page, plain, await shoot(page), 'p:not(#zoomed)');
  expect(last.filter(({ changed }) => changed)).toEqual([]);
});

test('a number with more digits than the figure pushes its neighbours aside', async ({ page }) => {
  await open(page, '<p id="a"><span id="label">Only</span> 5 left</p>', { css });
  const found = await page.evaluate(async () => {
    await (await begin('#a', count({ from: 1000 }))).seek(0);
    const digits = counterOf('#a').firstChild;
    const { left, width } = digits.getBoundingClientRect();
    const isClear = left > t.$('#label').getBoundingClientRect().right;
    return { shown: shownIn('#a'), isClear, isWhole: width > digits.offsetWidth - 1 };
  });
  expect(found).toEqual({ shown: '1000', isClear: true, isWhole: true });
});

test('counts on from where it is to a figure that React sets meanwhile', async ({ page }) => {
  const app = await bundle(`import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.querySelector('main'));
    window.render = (figure) => flushSync(() => root.render(<p id="a">{figure}</p>));`);
  await open(page, '<main></main>', { script: app });
  const shown = await page.evaluate(async () => {
    render(0);
    const play = await begin('#a', count(), { easing: 'linear', duration: 60_000 });
    const shown = [];
    for (const [share, figure] of [[0.2, 4800], [0.6, 800], [0.8], [0.9, '1.2M'], [0.95]]) {
      await play.seek(share);
      if (figure) render(figure);
      await t.frames();
      shown.push(shownIn('#a'));
    }
    await play.finish();
    return [...shown, t.$('#a').innerHTML];
  });
  // In another unit, the number so far would be wrong.
  expect(shown).toEqual(['0', '2400', '1600', '0.0', '0.6', '1.2M']);
});

test('past 20 digits it fades quickly, with one warning', async ({ page }) => {
  await open(page, `<p id="long">${'7'.repeat(30_000)}</p><p id="fine">0.${'1'.repeat(101)}</p>`);
  const found = await page.evaluate(async () => {
    await begin('p', count(), { duration: 60_000 });
    return t
      .$$('p')
      .map((p) => [p.children.length, p.getAnimations()[0].effect.getTiming().duration]);
  });
  expect(found).toEqual([
    [0, 300],
    [0, 300],
  ]);
  expect(await page.warnings()).toEqual([
    expect.stringMatching(/text "777.* on <p#long> is not a figure to count, of up to 20 digits/),
    expect.stringMatching(/text "0.111.* on <p#fine> is not a figure to count, of up to 20 digits/),
  ]);
});

test('the manual’s recipe counts a figure that is kept in an attribute', async ({ page }) => {
  const manual = readFileSync(new URL('../../docs/text.md', import.meta.url), 'utf8');
  const recipe = manual.slice(manual.indexOf('### A figure in an attribute'));
  const sample = (language: string) => recipe.split(`\`\`\`${language}\n`)[1].split('```')[0];
  await page.open(`<main style="margin:200vh 0">${sample('html')}</main>`, {
    core: false,
    script: await bundle(sample('js')),
  });
  const found = await page.evaluate(async () => {
    const figure = t.$('.purecounter');
    const waiting = [t.state(figure), figure.textContent];
    const seen = t.sample(
      () => +figure.querySelector('sightline-text > *')?.shadowRoot.textContent,
    );
    await t.scrollTo(figure);
    await t.until(() => t.state(figure) === 'shown');
    const isCounted = seen.stop().some((number) => number > 0 && number < 232);
    return { waiting, isCounted, end: figure.innerHTML };
  });
  expect(found).toEqual({ waiting: ['hidden', '232'], isCounted: true, end: '232' });
});
