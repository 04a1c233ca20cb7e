// While text plays or a figure counts, all outside its element is as it would be with no library.
import { expect, test } from '../harness';
import { compare, open, shoot } from './stage';

const BASE = 'body{font:28px/1.5 serif} h2,p{margin:0} header{height:60px;background:#036}';

/** In the page: where everything in the markup is, and how far the page scrolls. */
function layout() {
  const { scrollWidth, scrollHeight } = document.documentElement;
  const boxes = t.$$('body :not(script, sightline-text, sightline-text *)').map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height].map(Math.round).join(' ');
  });
  return { scrollWidth, scrollHeight, boxes };
}

const headings = {
  'a z-index that does nothing while it is not positioned': {
    body: '<header id="outside"></header><h2>Under the header</h2>',
    css: 'header{position:sticky;top:0;z-index:10} h2{z-index:99;margin-top:-60px;color:#fff}',
  },
  'an ornament of its own that is placed in the section': {
    body: '<section><h2>With an ornament</h2><p id="outside"></p></section>',
    css: `section{position:relative} p{height:200px;margin-top:40px}
      h2::after{content:"";position:absolute;bottom:0;left:0;width:99px;height:9px;background:#c00}`,
  },
  'a link that is stretched over its card': {
    body: '<section><h2><a href="#">Stretched link</a></h2><p id="outside"></p></section>',
    css: `section{position:relative} p{height:200px;margin-top:40px}
      a::after{content:"";position:absolute;inset:0;z-index:1;border:4px solid #c00}`,
  },
};

test.for(Object.entries(headings))('text() with %s', async ([, { body, css }], { page }) => {
  await open(page, body, { css: BASE + css });
  const plain = { shot: await shoot(page), layout: await page.evaluate(layout) };
  const parts = await page.evaluate(async () => {
    await (await begin('h2', text(), { duration: 60_000 })).seek(0.95);
    return partsOf('h2').length;
  });
  expect(parts).toBeGreaterThan(1);
  expect(await page.evaluate(layout)).toEqual(plain.layout);
  expect(await compare(page, plain.shot, await shoot(page), '#outside')).toMatchObject([
    { changed: 0 },
  ]);
});

const figures = {
  'a gap between siblings': {
    body: '<p id="a">880<span>km</span></p><i>Next</i>',
    css: 'p{display:inline-flex} p > * + *{margin-left:40px}',
  },
  'a first child that is a block': {
    body: '<p id="a">880<span>Clients</span></p><i>Next</i>',
    css: 'span:first-child{font-size:60px;padding:20px}',
  },
  'a longer number that would wrap its line': {
    body: '<p>Now only <b id="a">880</b> left</p><i>Next</i>',
    css: 'p{width:18ch;font-family:monospace}',
    from: 888_000,
  },
  'a longer number that would move the next column': {
    body: '<div><p id="a">880</p><p>Next</p></div>',
    css: 'div{display:flex}',
    from: 888_000,
  },
  'a longer number that would widen the page': {
    body: '<p id="a">880</p>',
    css: 'p{margin-left:auto;width:3ch;white-space:nowrap}',
    from: 888_000,
  },
};

test.for(Object.entries(figures))('count() with %s', async ([, { body, css, from }], { page }) => {
  await open(page, body, { css: BASE + css });
  const plain = await page.evaluate(layout);
  const shown = await page.evaluate(async (from) => {
    window.play = await begin('#a', count({ from }), { easing: 'linear', duration: 60_000 });
    await play.seek(0.5);
    return shownIn('#a');
  }, from ?? 0);
  expect(shown).toBe(from ? '444440' : '440');
  expect(await page.evaluate(layout)).toEqual(plain);
  await page.evaluate(() => play.finish());
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('a figure whose counter would move its neighbours anyway fades', async ({ page }) => {
  await open(page, '<p id="a">880</p><i>Next</i>', {
    css: `${BASE} p > ::before{content:"";display:block;height:50px}`,
  });
  const plain = await page.evaluate(layout);
  const found = await page.evaluate(async () => {
    await (await begin('#a', count(), { duration: 60_000 })).seek(0.1);
    return [t.$('#a').innerHTML, t.opacity('#a') < 0.9];
  });
  expect(found).toEqual(['880', true]);
  expect(await page.evaluate(layout)).toEqual(plain);
});
