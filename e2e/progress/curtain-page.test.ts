// While the curtain plays, the rest of the page is as it would be with no library.
import { expect, type Page, test } from '../harness';
import { figure, freeze, open, painted, shoot } from './curtain-stage';

/** How many colour values differ from an earlier screenshot, more than 1 px outside a box. */
const changedOutside = async (page: Page, box: DOMRect, earlier: string) =>
  page.evaluate(
    async ({ x, y, width, height }, ...shots) => {
      const [before, after] = (await Promise.all(shots.map(draw))).map((context) => {
        context.fillRect(Math.floor(x) - 1, Math.floor(y) - 1, width + 3, height + 3);
        return context.getImageData(0, 0, 800, 600).data;
      });
      // A scaled edge is smoothed differently while any animation near it has a layer of its own.
      return before.filter((value, at) => Math.abs(value - after[at]) > 127).length;
    },
    box,
    earlier,
    await shoot(page),
  );

const image = (id = '') => `<img ${id && `id="${id}"`} src="/blue.svg" alt="">`;
const tiles = image() + image('a') + image().repeat(3);
const header =
  '<header style="position:sticky;top:0;z-index:1020;height:80px;background:#0f0"></header>';
const grid = 'section{display:grid;grid-template-columns:repeat(3,200px);gap:8px}';
const badge = 'b{position:absolute;width:30px;height:30px;background:#0f0}';

/** Each has `#a` to play. If it is overlaid, something green lies on the middle of its top edge. */
const pages = {
  'a positioned figure under a sticky header': {
    before: header,
    body: figure('a'),
    css: 'figure{position:relative;margin-top:-30px}',
    isOverlaid: true,
  },
  'a bare image with a z-index that does nothing, under a sticky header': {
    before: header,
    body: image('a'),
    css: 'img{z-index:2000;margin-top:-30px}',
    isOverlaid: true,
  },
  'a badge laid over a bare image': {
    body: `${image('a')}<b></b>`,
    css: `${badge} section{position:relative} b{top:0;left:90px}`,
    isOverlaid: true,
  },
  'tiles sized by :nth-child': {
    body: tiles,
    css: `${grid} section>:nth-child(4n+1){height:140px}`,
  },
  'tiles spaced by +': { body: tiles, css: 'img+img{margin-top:9px}' },
  'tiles spaced by :last-child, with a transition': {
    body: tiles,
    css: 'img{transition:all 9s} section>:not(:last-child){margin-bottom:9px}',
  },
  'tiles coloured by :nth-last-child': {
    body: tiles,
    css: `${grid} img{border:4px solid #000} img:nth-last-child(2){border-color:#0f0}`,
  },
  'a caption styled as :last-child': {
    body: figure('a') + figure('b'),
    css: 'figure>:not(:last-child){margin-bottom:9px}',
  },
  'masonry of bare images': {
    body: tiles + image(),
    css: 'section{position:relative;columns:3;gap:0;width:600px}',
  },
  'masonry of bare images sized by :nth-child': {
    body: tiles + image(),
    css: 'section{columns:3;gap:0;width:600px} img:nth-child(4n+1){height:140px}',
  },
  'a static figure whose children are placed against the page': {
    body: `<figure id="a">${image()}<b style="top:5px;right:5px"></b><b style="position:fixed;bottom:5px"></b></figure>`,
    css: `${badge} figure{width:200px}`,
  },
  'a static scroller with a child placed against the page': {
    body: `<b></b>${tiles}`,
    css: `${badge} b{top:5px;right:5px} section{display:flex;gap:9px;width:500px;overflow:auto}`,
  },
  'a scaled ancestor, right to left': {
    body: tiles,
    css: `${grid} section{direction:rtl;scale:.5}`,
  },
  'nowhere to put a panel': {
    body: tiles,
    css: 'section{overflow:hidden} img:last-child{height:50px}',
    hasPanel: false,
  },
};

for (const [name, scene] of Object.entries(pages)) {
  const { before = '', body, css, isOverlaid, hasPanel = true } = scene;
  test(name, async ({ page }) => {
    await open(
      page,
      `${before}<section>${body}</section><p style="height:9px;background:#000"></p>`,
      {
        css: `main{columns:auto;margin:0;width:auto} ${css}`,
      },
    );
    const plain = await shoot(page);
    const box = await page.evaluate(async () => {
      const box = t.$('#a').getBoundingClientRect();
      const effect = curtain({ color: '#f00' });
      Sightline.reveal('#a', { effect, initial: 'animate', duration: 20_000, easing: 'linear' });
      const isSweep = ({ effect }) => effect.getKeyframes()[0]?.clipPath;
      await t.until(() => document.getAnimations().some(isSweep));
      return box;
    });
    await freeze(page, 0.8);
    const at = (across, down) => [box.x + box.width * across, box.y + box.height * down];
    const [behind, ahead, top] = await painted(page, [at(0.1, 0.6), at(0.9, 0.6), at(0.55, 0.1)]);
    expect([behind, ahead]).toEqual(hasPanel ? ['shaded', 'panel'] : ['image', 'page']);
    if (isOverlaid) expect(top).toBe('page');
    expect(await changedOutside(page, box, plain)).toBe(0);
  });
}

test('a cover stays on its image as content arrives, also in a shadow root', async ({ page }) => {
  await open(page, '<div id="host"></div>', { css: 'main{columns:auto;margin:0}' });
  const boxes = await page.evaluate(async (markup) => {
    const root = t.$('#host').attachShadow({ mode: 'open' });
    root.innerHTML = markup;
    const [above, picture, below] = root.children;
    Sightline.reveal(picture, { effect: curtain(), initial: 'animate', duration: 20_000 });
    const cover = await t.until(() => root.querySelector('sightline-curtain'));
    above.style.height = '30px';
    below.style.height = '70px';
    await t.frames();
    return [picture, cover].map((node) => node.getBoundingClientRect());
  }, `<div></div>${image()}<div></div>`);
  expect(boxes[1]).toEqual(boxes[0]);
});
