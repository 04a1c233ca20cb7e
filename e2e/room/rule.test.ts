// Pages that a clip can harm, and what a play must keep of its travel on them.
import { describe, expect, needs, test } from '../harness';
import { expectHarmless } from './stage';

const gap = (px: number) => `<div style="height:${px}px"></div>`;
const block = '<div class="plays"></div>';
const ENGINES = ['mini', 'lite'] as const;

const pages = {
  'a panel pulled over the hero stays drawn': [
    { effect: 'zoom-in' },
    {
      css: 'html,body{height:100%} header{height:300px} .panel{height:200px;margin:-90px 100px 0;position:relative;top:-1px}',
      body: `<header></header><section><i class="panel"></i>${block}</section>${gap(900)}`,
    },
    { scale: 0.6 },
  ],
  "dates in a centred body's margin stay, beside a short travel": [
    { effect: 'fade-left' },
    {
      css: 'body{width:480px;margin:auto;position:relative} i{position:absolute;left:-100px;width:80px;height:20px}',
      body: `<i></i>${block}${gap(900)}`,
    },
    { x: 24 },
  ],
  'and beside a long one': [
    { effect: 'slide-left' },
    {
      css: 'body{width:480px;margin:auto} p{position:relative} i{position:absolute;left:-100px;width:80px;height:20px}',
      body: `<p><i></i></p>${block}${gap(900)}`,
    },
    { x: 480 },
  ],
  'a body with the default margin keeps what hangs into that, sideways': [
    { effect: 'fade-left' },
    { css: 'body{margin:8px} i{height:30px;margin:0 -8px}', body: `<i></i>${block}${gap(900)}` },
    { x: 24 },
  ],
  'and at the top and the bottom, where margins collapse through it': [
    { effect: 'fade-up', distance: 60 },
    {
      css: 'body{margin:8px} i{height:30px;margin:21px 0;box-shadow:0 0 0 200px #0a0} .last{height:1px}',
      body: `<i></i>${gap(900)}${block}<i class="last"></i>`,
      arrives: true,
    },
    { y: 60 },
  ],
  "so does a wrapper in a scroller's padding": [
    { effect: 'fade-left', distance: 60 },
    {
      css: 'main{height:400px;padding:20px;overflow:auto} i{height:30px;margin:0 -12px}',
      body: `<main><section><i></i>${block}${gap(900)}</section></main>`,
    },
    { x: 60 },
  ],
  'an off-canvas drawer brings no scrollbar': [
    { effect: 'fade-left' },
    {
      css: 'body{overflow-x:hidden} i{position:absolute;left:100%;width:10px;height:50px}',
      body: `<i></i>${block}${gap(900)}`,
    },
    { x: 24 },
  ],
  'a short page keeps the scrollbar that it asks for': [
    { effect: 'fade-left' },
    { css: 'body{overflow-y:scroll} i{height:20px}', body: `<i></i>${block}` },
    { x: 24 },
  ],
  'content that arrives overflows a box of fixed height as ever': [
    { effect: 'fade-up' },
    { css: 'html,body,main{height:100%}', body: `<main>${gap(490)}${block}</main>`, arrives: true },
    { y: 8 },
  ],
  'a page that ends with what overflows its body does not shrink': [
    { effect: 'fade-down' },
    {
      css: 'html,body{height:100%;box-sizing:border-box} body{background:linear-gradient(red,blue)} i{height:900px;width:9px}',
      body: `<i></i>${block}`,
    },
    { y: -24 },
  ],
  'a short page lends its body the rest of the screen': [
    { effect: 'fade-up', distance: 60 },
    { css: 'body{margin:8px}', body: gap(460) + block, arrives: true },
    { y: 60 },
  ],
  'unless that would stretch its background': [
    { effect: 'fade-up', distance: 60 },
    { css: 'body{background:linear-gradient(red,blue)}', body: gap(460) + block },
    { y: 38 },
  ],
  'a parent and its child add up': [
    { effect: 'fade-left' },
    {
      css: 'body>.plays{margin-right:35px}',
      body: `<div class="plays">${block}</div>${gap(900)}`,
    },
    { x: 24 },
  ],
  'a turn reaches furthest on its way': [
    { effect: { opacity: 0, rotate: 90 } },
    { css: '.plays{width:100px;margin:99px 6px 0 auto}', body: `${block}${gap(900)}` },
    { x: 0 },
  ],
  'an overshoot goes out on the other side': [
    { effect: 'fade-right', distance: 100, easing: 'linear(0, 1.6, 1)' },
    { css: '.plays{margin-right:40px}', body: `${block}${gap(900)}` },
    { x: -100 },
  ],
};

describe.for(ENGINES)('on %s', (library) => {
  test.for(Object.entries(pages))('%s', async ([, [options, scene, start]], { page }) => {
    expect(await expectHarmless(page, library, options, scene)).toMatchObject(start);
  });

  needs('cdp')('a phone does not widen under a body that hides an ornament', async ({ page }) => {
    const phone = { width: 390, height: 700, deviceScaleFactor: 1, mobile: true };
    const cdp = await page.cdp();
    await cdp.send('Emulation.setDeviceMetricsOverride', phone);
    // Playwright's own would end the emulation.
    const screenshot = async () => Buffer.from((await cdp.send('Page.captureScreenshot')).data);
    for (const overhang of [10, 80]) {
      const start = await expectHarmless(
        page,
        library,
        { effect: 'fade-left' },
        {
          css: `body{overflow-x:hidden} i{height:50px;margin-right:-${overhang}px}`,
          body: `<i></i>${block}${gap(900)}`,
          screenshot,
        },
      );
      expect(start.x).toBe(24);
    }
  });

  test('a scroll lock that comes in mid-play takes hold', async ({ page }) => {
    await expectHarmless(page, library, { effect: 'fade' }, { css: '', body: block + gap(900) });
    const widths = await page.evaluate(async (library) => {
      t.$('.plays').replaceWith(t.$('.plays').cloneNode());
      await t.scroll(0);
      await room.start(library, { effect: 'fade-left' });
      const widths = [];
      for (const node of [document.body, t.$('html')]) {
        for (const overflow of ['hidden', '']) {
          node.style.overflow = overflow;
          await t.frames();
          widths.push(t.$('html').scrollWidth === innerWidth ? 'locked' : 'free');
        }
      }
      return widths;
    }, library);
    expect(widths).toEqual(['locked', 'free', 'locked', 'free']);
  });

  test.for(['rotate:180deg', 'transform:rotate(90deg)', 'scale:2'])(
    'fade-up travels up, and by its distance, with an own %s',
    async (style, { page }) => {
      const scene = { css: `.plays{width:100px;margin:200px;${style}}`, body: block + gap(900) };
      const start = await expectHarmless(page, library, { effect: 'fade-up' }, scene);
      expect(start).toEqual({ x: 0, y: 24, scale: 1 });
    },
  );
});

test('keyframes are kept within the page all the way', async ({ page }) => {
  const effect = [{ opacity: 0, scale: 0.5 }, { scale: 1.1, offset: 0.75 }, { scale: 1 }];
  const scene = { css: '', body: block + gap(900) };
  expect(await expectHarmless(page, 'lite', { effect }, scene)).toMatchObject({ scale: 0.5 });
});

test.for([
  'an off-canvas drawer brings no scrollbar',
  'a short page keeps the scrollbar that it asks for',
  'and beside a long one',
])('under WOW, %s', async (name, { page }) => {
  const { x } = await expectHarmless(page, 'wow', { effect: 'fadeInRight' }, pages[name][1]);
  expect(x).toBeGreaterThan(470);
});
