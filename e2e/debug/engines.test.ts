// What explain() and debug() have to get right on both engines.
import { vendor } from '../cases/kit';
import { bundle, describe, expect, test } from '../harness';
import { built, gap, pageHelpers } from './stage';

const bootstrap = vendor('bootstrap/dist/css/bootstrap.min.css');

const scripts = {};
for (const entry of ['mini', 'lite']) {
  scripts[entry] = await bundle(
    `import * as core from '@sightline/core/${entry}'; window.core = core;`,
  );
}

describe.for(['mini', 'lite'])('on %s', (entry) => {
  const open = (page, body, options) =>
    page.open(body, {
      core: false,
      scripts: [scripts[entry], built('debug.global.js'), pageHelpers],
      script: 'core.scan(document, { duration: 40 })',
      ...options,
      css: `p{margin:0;height:40px} ${options?.css ?? ''}`,
    });

  test("names the page's !important styles, where the effect needs them", async ({ page }) => {
    // From another origin, as from a CDN, its rules cannot be read.
    const href = page.otherOrigin + page.serve('/bootstrap.css', bootstrap);
    await open(
      page,
      `${gap(900)}<main class="w-50 mx-auto">
      <p id="faint" class="opacity-75" data-reveal>a</p>
      <p id="centred" class="translate-middle" data-reveal="zoom-in">b</p>
      <p id="turned" data-reveal>c</p>
      <p id="fades" class="translate-middle" data-reveal="fade">d</p>
      <p id="moves" class="opacity-75" data-reveal='{"y":20}'>e</p>
      <p id="own" data-reveal="zoom-in-up">f</p></main>${gap(900)}`,
      {
        head: `<link rel="stylesheet" href="${href}">`,
        css: `:root{scroll-behavior:auto!important} #turned{rotate:5deg;translate:2px!important}
          #own{opacity:.75;transform:scale(.9);translate:2px}`,
      },
    );
    await page.waitFor(() => why('#faint') === 'hidden shown-by-css');
    expect(await page.evaluate(() => hint('#faint'))).toContain('opacity: 0.75 !important');

    await page.evaluate(() => t.scroll(800));
    await page.waitFor(() => t.$$('p').every((p) => t.events(p).includes('finish')));
    const ids = ['faint', 'centred', 'turned', 'fades', 'moves', 'own'];
    expect(await page.evaluate((all) => Object.values(whyAll(...all)), ids)).toEqual([
      ...Array(3).fill('shown overridden-by-css'),
      ...Array(3).fill('shown played'),
    ]);
    expect(await page.evaluate(() => ['#faint', '#centred', '#turned'].map(hint))).toEqual(
      [
        /has opacity: 0.75 !important on it/,
        /has transform: matrix\(.*\) !important on it/,
        /has translate: 2px !important on it/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });

  test('measures and draws a line of offset and threshold', async ({ page }) => {
    await open(
      page,
      `${gap(900)}<p id="a" data-reveal data-reveal-offset="100" data-reveal-threshold="0.5">a</p>
      ${gap(900)}<p id="tinted" data-reveal='{"filter":"sepia(1)"}'>b</p>${gap(900)}`,
    );
    await page.waitFor(() => hint('#a').includes('420 px short'));
    expect(await page.evaluate(() => why('#tinted'))).toBe('hidden short-of-line');
    const inSight = await page.evaluate(async () => {
      Sightline.debug('#a');
      await t.scroll(410);
      await t.until(() => drawn('.item')[0]?.label.includes('10 px'));
      return [drawn('.item')[0].label, drawn('.line.near').map(({ y }) => y), hint('#a')];
    });
    expect(inSight).toEqual([
      '#a hidden · short-of-line 10 px',
      [500],
      expect.stringContaining('move the line with offset'),
    ]);
    await page.evaluate(() => t.scroll(422));
    await page.waitFor(() => why('#a') === 'shown played');
  });

  test("knows whether initial: 'load' has played, and else what it lacks", async ({ page }) => {
    const body = `<p id="a" data-reveal data-reveal-initial="load" style="--reveal-duration:40ms">a</p>
      <p id="bare" data-reveal>b</p>`;
    const scanLate = async () => {
      await t.until(() => t.opacity('#a') === 1);
      await t.frames();
      core.scan(document, { initial: 'load' });
      await t.until(
        () => t.events('#a').includes('finish') && t.events('#bare').includes('finish'),
      );
      return [why('#a'), hint('#a'), why('#bare'), hint('#bare')];
    };
    await open(page, body, { script: '', css: built('entrance.css') });
    expect(await page.evaluate(scanLate)).toEqual([
      'shown played',
      expect.stringContaining('It has played'),
      'shown painted',
      expect.stringContaining('data-reveal-initial'),
    ]);

    await open(page, body, { script: '' });
    expect((await page.evaluate(scanLate)).slice(0, 2)).toEqual([
      'shown painted',
      expect.stringContaining('needs @sightline/core/entrance.css'),
    ]);
    expect(await page.warnings()).toHaveLength(1);
  });

  test('knows a replacement, and what select leaves out', async ({ page }) => {
    await open(
      page,
      '<main data-reveal-group data-reveal-select="p"><div id="cell"><p id="a">a</p></div></main>',
    );
    await page.waitFor(() => why('#a') === 'shown played');
    const found = await page.evaluate(async () => {
      t.$('#a').outerHTML = '<p id="a">b</p>';
      Sightline.debug();
      await t.until(() => drawn('.item').length);
      return [drawn('.item').map(({ label }) => label), hint('#cell')];
    });
    expect(found).toEqual([['#a shown · replacement'], expect.stringContaining('does not match')]);
  });
});
