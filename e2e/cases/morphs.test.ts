import { bundle } from '../harness';
import {
  box,
  describe,
  expect,
  expectEntrances,
  expectUnspent,
  gap,
  needsFullEngine,
  openFilmed,
  test,
  vendor,
} from './kit';

const turbo = vendor('@hotwired/turbo/dist/turbo.es2017-umd.js');
const head = `<meta name="turbo-refresh-method" content="morph">
  <meta name="turbo-refresh-scroll" content="preserve">`;
const aos = await bundle(`import AOS from '@sightline/core/aos'; window.AOS = AOS;`);

/** `seen` and `later` are a screen and a half apart, and neither is on the first screen. */
const spread = (make) => gap(1.5) + make('seen') + gap(1.5) + make('later') + gap();
const byState = '.box{transition:opacity .15s} .box[data-reveal-state=hidden]{opacity:0}';
const classes = `{ hidden: 'out', shown: 'in' }`;
const byClass = '.box{transition:opacity .15s} .out{opacity:0}';

const setups = {
  'a preset': { script: 'Sightline.scan(document, { duration: 100 })' },
  'CSS on the state': { css: byState, script: 'Sightline.scan(document, { effect: false })' },
  'CSS on classes': {
    css: byClass,
    script: `Sightline.scan(document, { effect: false, classes: ${classes} })`,
  },
  'reveal() with CSS on the state': {
    css: byState,
    script: `Sightline.reveal('.box', { effect: false })`,
  },
  'the AOS entry': {
    make: (id) => `<div id="${id}" class="box" data-aos="fade-up"></div>`,
    scripts: [aos],
    script: 'AOS.init({ duration: 100, once: true })',
  },
};

const marks = (page) =>
  page.evaluate(() =>
    t
      .$$('.box')
      .map(
        (element) =>
          `${element.id} ${t.state(element)} .${[...element.classList].sort().join('.')}`,
      ),
  );

const refresh = (page) =>
  page.evaluate(async () => {
    const morphed = new Promise((resolve) => addEventListener('turbo:morph', resolve));
    Turbo.visit(location.href, { action: 'replace' });
    await morphed;
    await t.frames(3);
  });

describe('after a Turbo morph, the marks are back and what waited still plays', () => {
  for (const [name, { make = box, scripts = [], ...setup }] of Object.entries(setups)) {
    test(name, async ({ page }) => {
      if (setup.script?.includes('effect: false'))
        needsFullEngine("the page's own CSS as the effect");
      await openFilmed(
        page,
        spread((id) => make(id)),
        { ...setup, head, scripts: [turbo, ...scripts] },
      );
      await page.evaluate(async () => {
        await film.settle();
        film.start('.box');
        await t.scrollTo('#seen');
        await film.settle();
        window.later = film.each(() => t.opacity('#later'));
      });
      const before = await marks(page);
      await refresh(page);
      expect.soft(await marks(page)).toEqual(before);
      expect.soft(await page.evaluate(() => Math.max(...later.stop())), 'while waiting').toBe(0);
      await page.evaluate(() => film.settle().then(() => t.scrollTo('#later')));
      await expectEntrances(page, ['seen', 'later']);
    });
  }

  test('and what was playing carries on', async ({ page }) => {
    await openFilmed(
      page,
      spread((id) => box(id)),
      { head, scripts: [turbo], defaults: { duration: 60_000 } },
    );
    await page.evaluate(async () => {
      await t.scrollTo('#seen');
      await k.freeze('#seen', 0.5);
    });
    const look = () => page.evaluate(() => [t.state('#seen'), t.opacity('#seen').toFixed(2)]);
    const before = await look();
    await refresh(page);
    expect(await look()).toEqual(before);
  });
});

describe('the state is never read back from the page', () => {
  test('a wrong state is put right, and changes nothing', async ({ page }) => {
    await openFilmed(
      page,
      spread((id) => box(id)),
      { defaults: { duration: 100 } },
    );
    const states = await page.evaluate(async () => {
      film.start();
      await t.scrollTo('#seen');
      await film.settle();
      t.$('#seen').dataset.revealState = 'hidden';
      t.$('#later').dataset.revealState = 'shown';
      await t.frames();
      return t.$$('.box').map(t.state);
    });
    expect.soft(states).toEqual(['shown', 'hidden']);
    await page.evaluate(() => t.scrollTo('#later'));
    await expectEntrances(page, ['seen', 'later']);
  });

  test('markup that arrives with a state, as from a cache, waits and plays', async ({ page }) => {
    const stale = ['shown', 'animating', 'hidden'];
    const body = stale.map((state) => box(state, `data-reveal-state="${state}"`)).join('');
    await openFilmed(page, gap() + body + gap(), { defaults: { duration: 100 } });
    await expectUnspent(page, '.box');
    await page.evaluate(() => film.start());
    await page.evaluate(() => t.scrollTo('#animating'));
    await expectEntrances(page, stale);
  });
});

test("track's variable and the spy's aria-current come back after a Turbo morph", async ({
  page,
}) => {
  await openFilmed(page, `<nav><a href="#part">Part</a></nav>${box('part')}${gap()}`, {
    head,
    scripts: [turbo, await bundle(`import { spy } from '@sightline/core/spy'; window.spy = spy;`)],
    script: `Sightline.track(t.$('#part'), { cssVariable: true }); spy('#part', { links: 'nav' })`,
  });
  const written = () => [t.$('#part').style.cssText, t.$('a').getAttribute('aria-current')];
  await page.waitFor(() => t.$('#part').style.length && t.$('a').hasAttribute('aria-current'));
  const before = await page.evaluate(written);
  await refresh(page);
  expect(await page.evaluate(written)).toEqual(before);
  // Turbo also adds and removes elements of its own. Another morph may touch attributes alone.
  await page.evaluate(() => t.frames(12).then(() => t.$('a').removeAttribute('aria-current')));
  await page.evaluate(() => t.frames(3));
  expect(await page.evaluate(written)).toEqual(before);
});

test('a hiding class that stands in the markup does not come back with a morph', async ({
  page,
}) => {
  needsFullEngine("the page's own CSS as the effect");
  await openFilmed(
    page,
    spread((id) => `<div id="${id}" class="box out" data-reveal></div>`),
    {
      head,
      css: byClass,
      scripts: [turbo],
      script: `Sightline.scan(document, { effect: false, classes: { hidden: 'out' } })`,
    },
  );
  await page.evaluate(() => t.scrollTo('#seen'));
  await page.waitFor(() => t.state('#seen') === 'shown');
  await refresh(page);
  expect(await marks(page)).toEqual(['seen shown .box', 'later hidden .box.out']);
});

test('a script that keeps undoing the marks does not lock the page up', async ({ page }) => {
  await openFilmed(
    page,
    spread((id) => box(id)),
  );
  const rounds = await page.evaluate(async () => {
    let rounds = 0;
    const strip = () => rounds++ < 1000 && t.$('#seen').removeAttribute('data-reveal-state');
    new MutationObserver(strip).observe(t.$('#seen'), { attributes: true });
    strip();
    await t.frames();
    return rounds;
  });
  expect(rounds).toBeGreaterThan(2);
  expect(rounds).toBeLessThan(100);
});
