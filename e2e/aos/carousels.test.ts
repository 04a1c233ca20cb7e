// AOS judges by vertical position alone, so a slide is ready before it comes in.
import { expect, test } from '../harness';
import { onEach, open, read } from './stage';

const caption = '<h2 data-aos="fade-up">Caption</h2>';
const slides = (attributes = 'class="slide"') =>
  `<div ${attributes} data-aos="fade">${caption}</div>`.repeat(3);

// The slides are 1,000 px down the page, and their captions 1,150.
const css = `#hero { position: absolute; top: 1000px; width: 100% }
  h2 { margin: 0; height: 50px } [data-aos=fade] { padding-top: 150px; background: #9cc }
  .cut { overflow: hidden } .track { display: flex } .slide { flex: 0 0 100% }`;
const track = `<div class="track">${slides()}</div>`;

const carousels = {
  'a flex track': { body: `<div id="hero" class="cut">${track}</div>` },
  'a right-to-left track whose slides clip too': {
    body: `<div id="hero" class="cut" dir="rtl"><div class="track">${slides('class="slide cut"')}</div></div>`,
  },
  'a track that the page cuts off': {
    body: `<div id="hero">${track}</div>`,
    css: 'body { overflow-x: hidden }',
  },
  'a track that becomes one after init()': {
    body: `<div id="hero" class="cut"><div id="late">${slides()}</div></div>`,
    mount: `t.$('#late').className = 'track'`,
  },
  'Slick, with its copies': {
    body: `<div id="hero">${slides('')}</div>`,
    css: read('slick-carousel/slick/slick.css'),
    scripts: [read('jquery/dist/jquery.min.js'), read('slick-carousel/slick/slick.min.js')],
    mount: `void $('#hero').slick({ arrows: false })`,
  },
};

/** In the page: waits until all the slides, and all the captions, are in or out as given. */
function expectRow(slidesIn, captionsIn) {
  const all = (selector, wanted) => t.$$(selector).every((element) => isIn(element) === wanted);
  return t.until(() => all('[data-aos=fade]', slidesIn) && all('h2', captionsIn));
}

test.for(Object.entries(carousels))(
  'each part of every slide shows at its own line: %s',
  async ([, carousel], { page }) => {
    await onEach(['v2', 'swapped'], async (name) => {
      const { body, scripts, mount = '0' } = carousel;
      const init = { duration: 50 };
      await open(page, name, body, { css: css + (carousel.css ?? ''), scripts, init });
      await page.evaluate(mount);
      // AOS has to be told of a new layout.
      if (name === 'v2') await page.evaluate(() => void AOS.refreshHard());
      const stops = [
        [515, false, false],
        [525, true, false],
        [665, true, false],
        [675, true, true],
        [2500, true, true],
        [515, false, false],
      ];
      for (const [top, slidesIn, captionsIn] of stops) {
        await page.evaluate((to) => t.scroll(to), top);
        expect(await page.evaluate(expectRow, slidesIn, captionsIn)).toBe(true);
      }
    });
  },
);

test('a hero on the first screen never shows a transparent slide as it turns', async ({ page }) => {
  await open(page, 'swapped', `<div id="hero" class="cut">${track}</div>`, {
    css: `${css} #hero { top: 0 }`,
    init: { duration: 50 },
  });
  await page.waitFor(() => t.$$('[data-aos]').every((element) => t.state(element) === 'shown'));
  const seen = await page.evaluate(async () => {
    const lowest = t.sample(() => Math.min(...t.$$('h2').map(t.opacity)));
    for (const slide of [1, 2, 0]) {
      t.$('.track').style.transform = `translateX(${-100 * slide}%)`;
      await t.frames(4);
    }
    return { lowest: Math.min(...lowest.stop()), events: heard.length };
  });
  expect(seen).toEqual({ lowest: 1, events: 6 });
});

test("Bootstrap's slides, which wait with no box, are ready too", async ({ page }) => {
  const body = `<div id="hero" class="carousel"><div class="carousel-inner">${slides('class="carousel-item"')}</div></div>`;
  await open(page, 'swapped', body.replace('carousel-item', 'carousel-item active'), {
    css: `${read('bootstrap/dist/css/bootstrap.css')} ${css}`,
    init: { duration: 50 },
  });
  expect(await page.evaluate(expectRow, false, false)).toBe(true);
  await page.evaluate(() => t.scroll(800));
  await page.waitFor(() => t.$$('[data-aos]').every((element) => t.state(element) === 'shown'));
  const lowest = await page.evaluate(async () => {
    for (const slide of t.$$('.carousel-item').slice(0, 2)) slide.classList.toggle('active');
    const samples = t.sample(() => t.opacity('.active h2'));
    await t.frames(4);
    return Math.min(...samples.stop());
  });
  expect(lowest).toBe(1);
});

test('a real scroller in a section that clips still reveals card by card', async ({ page }) => {
  const body = `<div id="hero" class="cut"><div class="track" style="overflow: auto">${slides()}</div></div>`;
  await open(page, 'swapped', body, { css, init: { duration: 50 } });
  await page.evaluate(() => t.scroll(800));
  await page.waitFor(() => t.opacity('h2') === 1);
  expect(await page.evaluate(() => t.$$('.slide').map(isIn))).toEqual([true, false, false]);
});
