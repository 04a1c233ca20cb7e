import { box, describe, expect, expectEntrances, openFilmed, test, times } from './kit';

/** Targets 20 px apart, so that none starts by touching the edge. The second rests at 620. */
const target = '.box{height:600px;margin-bottom:20px;scroll-snap-align:start}';
const places = {
  'the page': { scroller: 'html', css: `html{scroll-snap-type:y mandatory}${target}` },
  'an inner scroller': {
    scroller: 'main',
    css: `main{height:600px;overflow:auto;scroll-snap-type:y mandatory;outline:0}${target}`,
  },
};
const targets = `<main tabindex="0">${times(4, (index) => box(`i${index}`))}</main>`;

/** Waits for the scrolling to end. Returns how far it went at most, and where it stopped. */
const landing = (page) =>
  page.evaluate(async () => {
    await t.until(() => offsets.values.at(-1) > 0);
    await film.settle();
    await t.until(() => new Set(offsets.values.slice(-8)).size === 1);
    const values = offsets.stop().map(Math.round);
    return { furthest: Math.max(...values), last: values.at(-1) };
  });

describe('scrolling lands exactly on a snap target that plays', () => {
  for (const [place, { scroller, css }] of Object.entries(places)) {
    for (const effect of ['fade-up', 'slide-up']) {
      test(`${effect} in ${place}`, async ({ page }) => {
        await openFilmed(page, targets, {
          css,
          defaults: { effect, duration: 500, initial: 'show' },
        });
        await page.evaluate((selector) => {
          t.$('main').focus({ preventScroll: true });
          film.start();
          window.offsets = film.each(() => t.$(selector).scrollTop);
        }, scroller);
        await page.press('PageDown');
        expect(await landing(page)).toEqual({ furthest: 620, last: 620 });
        await expectEntrances(page, ['i1']);
      });
    }
  }

  test('zoom-in-left in a row', async ({ page }) => {
    await openFilmed(page, targets, {
      css: `main{display:flex;gap:20px;width:600px;overflow:auto;scroll-snap-type:x mandatory}
        .box{flex:0 0 600px;scroll-snap-align:start}`,
      defaults: { effect: 'zoom-in-left', duration: 500, initial: 'show' },
    });
    await page.evaluate(() => {
      film.start();
      window.offsets = film.each(() => t.$('main').scrollLeft);
      t.$('main').scrollBy({ left: 600, behavior: 'smooth' });
    });
    expect(await landing(page)).toEqual({ furthest: 620, last: 620 });
    await expectEntrances(page, ['i1']);
  });
});

test('what is inside a snap target keeps its travel', async ({ page }) => {
  const body = times(
    3,
    (index) => `<div class="box"><h2 id="i${index}" data-reveal>Title</h2></div>`,
  );
  await openFilmed(page, body, {
    css: `${places['the page'].css} h2{margin:0}`,
    defaults: { duration: 60_000 },
  });
  const top = await page.evaluate(async () => {
    await t.scroll(620);
    return (await k.freeze('#i1', 0.001)).getBoundingClientRect().top;
  });
  expect(top).toBeCloseTo(24, 0);
});
