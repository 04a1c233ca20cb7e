import { bundle } from '../harness';
import {
  below,
  describe,
  expect,
  expectEntrances,
  needsFullEngine,
  openFilmed,
  test,
  times,
  vendor,
} from './kit';

const slides = (attributes) =>
  times(3, (index) => `<div ${attributes}><h2 data-reveal>slide${index}</h2></div>`);

/** Each starts a looping carousel that takes 200 ms to move, and counts its moves in `moves`. */
const carousels = {
  Slick: {
    body: `<div id="carousel">${slides('')}</div>`,
    css: vendor('slick-carousel/slick/slick.css'),
    scripts: [vendor('jquery/dist/jquery.min.js'), vendor('slick-carousel/slick/slick.min.js')],
    mount: `$('#carousel').slick({ speed: 200 }).on('afterChange', () => moves++)`,
    previous: '.slick-prev',
    next: '.slick-next',
  },
  Splide: {
    body: `<div id="carousel" class="splide"><div class="splide__track">
      <div class="splide__list">${slides('class="splide__slide"')}</div></div></div>`,
    css: vendor('@splidejs/splide/dist/css/splide.min.css'),
    scripts: [await bundle(`import Splide from '@splidejs/splide'; window.Splide = Splide;`)],
    mount: `new Splide('#carousel', { type: 'loop', speed: 200 }).mount().on('moved', () => moves++)`,
    previous: '.splide__arrow--prev',
    next: '.splide__arrow--next',
  },
};

for (const [name, { body, css, scripts, mount, previous, next }] of Object.entries(carousels)) {
  describe(`a looping ${name} carousel gives each caption one entrance`, () => {
    const orders = {
      'over before the slide lands': `${mount}; Sightline.scan(document, { duration: 60 })`,
      'still playing as the slide lands': `${mount}; Sightline.scan(document, { duration: 450 })`,
      'cloned after scan() has marked it': `Sightline.scan(document, { duration: 60 });
        t.frames().then(() => { ${mount} })`,
    };
    for (const [order, script] of Object.entries(orders)) {
      test(order, async ({ page }) => {
        needsFullEngine("carousels' copies");
        await openFilmed(page, below(body), {
          css: `${css} #carousel{width:600px;margin:auto} h2{margin:60px 80px;background:#9cf}`,
          scripts,
          script: `window.moves = 0; ${script}`,
        });
        await page.waitFor((button) => document.querySelector(button), previous);
        await page.evaluate(
          async (buttons) => {
            film.start('h2', (caption) => caption.textContent);
            await t.scrollTo('#carousel');
            // Backwards over the seam, then forwards over it.
            for (const [index, button] of buttons.entries()) {
              await film.settle();
              t.$(button).click();
              await t.until(() => moves > index);
            }
          },
          [previous, next],
        );
        await expectEntrances(page, ['slide0', 'slide2']);
        expect(await page.evaluate(() => k.blanks('h2'))).toEqual([]);
      });
    }
  });
}
