// A theme and a plugin may bring different versions.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { bundle, describe, expect, test } from '../harness';
import { below } from './stage';

const old = gunzipSync(readFileSync(new URL('fixtures/0.3.0.js.gz', import.meta.url))).toString();
const now = await bundle(`
  import { debug, explain } from '@sightline/core/debug';
  import * as lite from '@sightline/core/lite';
  import * as mini from '@sightline/core/mini';
  import { WOW } from '@sightline/core/wow';
  window.now = { mini, lite, WOW, debug, explain };`);

const open = (page, body, script, css = '') =>
  page.open(body, { core: false, scripts: [old, now], script, css });

const marked = (id) => `<p id="${id}" data-reveal data-reveal-delay="60s">Text</p>`;

/** Runs in the page: how far an element starts from its place, what was told, and how it ends. */
async function play(id) {
  await t.until(() => t.state(id) === 'hidden');
  await t.scrollTo(id);
  await t.until(() => t.state(id) === 'animating');
  await t.frames();
  const travel = Math.round(t.$(id).getBoundingClientRect().top + scrollY - t.$(id).offsetTop);
  for (const animation of t.$(id).getAnimations()) animation.finish();
  await t.until(() => t.state(id) === 'shown');
  return [travel, t.events(id).join(), t.opacity(id)];
}

describe.for([
  ['old', 'now'],
  ['now', 'old'],
])('%s, then %s', ([first, second]) => {
  test.for([
    ['mini', 'lite'],
    ['lite', 'mini'],
  ])('an element has one owner, on %s and %s', async ([one, other], { page }) => {
    await open(
      page,
      below(marked('a')) + below(marked('b')) + below(marked('c')),
      `window.scanned = ${first}.${one}.scan(); ${second}.${other}.scan();
      window.second = ${second}.${other};
      window.writes = 0;
      new MutationObserver((records) => { writes += records.length })
        .observe(t.$('#a'), { attributeFilter: ['data-reveal-state'] })`,
    );
    expect(await page.evaluate(play, '#a')).toEqual([24, 'enter,start,finish', 1]);
    expect(await page.evaluate(() => writes), 'one write for each state').toBe(3);

    await page.evaluate(
      (html) => t.$('#b').insertAdjacentHTML('beforebegin', html),
      below(marked('late')),
    );
    expect(await page.evaluate(play, '#late')).toEqual([24, 'enter,start,finish', 1]);

    await page.evaluate(() => void second.reveal('#b', { distance: 50, delay: 60_000 }));
    expect(await page.evaluate(play, '#b')).toEqual([50, 'enter,start,finish', 1]);

    await page.evaluate(() => scanned.destroy());
    expect(await page.evaluate(() => t.opacity('#c'))).toBe(1);
    await page.evaluate(() => void second.scan());
    expect(await page.evaluate(play, '#c')).toEqual([24, 'enter,start,finish', 1]);
  });

  test('WOW plays a box once', async ({ page }) => {
    await open(
      page,
      below('<p id="a" class="wow">Text</p>'),
      `window.told = [];
      new ${first}.WOW({ callback: () => told.push('first') }).init();
      new ${second}.WOW({ callback: () => told.push('second') }).init()`,
      '.wow{visibility:hidden;opacity:0;animation:in 60s forwards} @keyframes in{to{opacity:1}}',
    );
    expect(await page.evaluate(play, '#a')).toEqual([0, 'enter,start,finish', 1]);
    // Any change to the page makes both look for boxes again.
    await page.evaluate(() => document.body.append('More'));
    expect(await page.evaluate(() => [told, t.opacity('#a')])).toEqual([['first'], 1]);
  });

  test("the debug tools bear the other version's elements", async ({ page }) => {
    await open(
      page,
      `<p id="a">Text</p><p id="b">Text</p>${below('<p id="c">Text</p><p id="d">Text</p>')}`,
      `${first}.mini.reveal('#a, #c', { duration: 20 }); ${first}.lite.reveal('#b, #d', { duration: 20 });
      ${second}.debug(); window.explain = ${second}.explain`,
    );
    await page.waitFor(() => t.state('#a') === 'shown' && t.state('#b') === 'shown');
    await page.waitFor(() => document.querySelector('sightline-debug'));
    const found = await page.evaluate(() => t.$$('p').map((element) => explain(element)));
    expect(found.slice(2).map(({ state }) => state)).toEqual(['hidden', 'hidden']);
    if (second === 'now')
      expect(found.map(({ reason }) => reason)).toEqual(Array(4).fill('other-version'));
  });
});

test('of a later version, only the claim is read', async ({ page }) => {
  await open(
    page,
    below(marked('a')),
    `const release = (claim) => { window.released = claim.format; __sightlineClaims.delete(t.$('#a')) };
    window.__sightlineClaims = new WeakMap([[t.$('#a'), { format: 99, release }]]);
    now.mini.scan(); now.lite.scan()`,
  );
  expect(await page.evaluate(() => [t.state('#a'), now.explain('#a').reason])).toEqual([
    null,
    'other-version',
  ]);
  await page.evaluate(() => void now.mini.reveal('#a', { delay: 60_000 }));
  expect(await page.evaluate(play, '#a')).toEqual([24, 'enter,start,finish', 1]);
  expect(await page.evaluate(() => released)).toBe(99);
});
