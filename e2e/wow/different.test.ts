// Where the drop-in does more than WOW.js, as docs/from-wow.md lists it.
import { bundle, expect, needs, type Page, test } from '../harness';
import { box, listenScript, open, scripts } from './stage';

/** Its last keyframe is all that makes it visible. */
const RISE = `.rise { opacity: 0; animation: rise 1s forwards } @keyframes rise { to { opacity: 1 } }`;
const waiting = box('a', 2000) + box('own', 2100, 'wow rise');

const shown = (page: Page) => page.evaluate(() => t.$$('.box').map(isShown));

test.for([
  ['that grows', ''],
  ['of 100% height', 'html, body { height: 100% }'],
])('fadeInRight does not widen a body %s', async ([, css], { page }) => {
  const body = `<main><p id="a" class="wow fadeInRight">a</p><p id="b" class="wow bounceInUp">b</p>
    ${box('below', 1500)}</main>`;
  async function widening(library) {
    await open(page, library, body, {
      css: `body { height: auto } main { height: 2000px; display: flow-root } ${css}`,
      scripts: [
        `window.widths = t.sample(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)`,
      ],
    });
    await page.waitFor(() => plays.length === 2);
    if (library === 'ours')
      await page.waitFor(() => t.state('#a') === 'shown' && t.state('#b') === 'shown');
    return page.evaluate(() => Math.max(...widths.stop()));
  }
  expect(await widening('real')).toBeGreaterThan(0);
  expect(await widening('ours')).toBe(0);
  expect(
    await page.evaluate(() =>
      t.$$('html, body, main').map((node) => getComputedStyle(node).overflow),
    ),
  ).toEqual(['visible', 'visible', 'visible']);
});

needs('reducedMotion')(
  'reduced motion shows all at once, and still calls back',
  async ({ page }) => {
    await page.reducedMotion(true);
    const endless = box('endless', 2200, 'wow rise', 'data-wow-iteration="infinite"');
    await open(page, 'ours', waiting + endless, { css: `${RISE} #endless { opacity: 1 }` });
    expect(await shown(page)).toEqual([true, true, true]);
    await page.evaluate(() => t.scroll(1900));
    await page.waitFor(() => called.length === 3);
    expect(await shown(page)).toEqual([true, true, true]);
    expect(await page.evaluate(() => t.frames().then(() => plays))).toEqual([]);
  },
);

test('all is shown for printing, and plays afterwards', async ({ page }) => {
  await open(page, 'ours', waiting, { css: RISE });
  expect(await shown(page)).toEqual([false, false]);
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event('beforeprint'));
    const result = t.$$('.box').map(isShown);
    dispatchEvent(new Event('afterprint'));
    return result;
  });
  expect(printed).toEqual([true, true]);
  expect(await shown(page)).toEqual([false, false]);
  await page.evaluate(() => t.scroll(1900));
  await page.waitFor(() => plays.length === 2);
});

test('the keyboard reaches a waiting element, which shows at once', async ({ page }) => {
  const link = '<a id="link" href="#">Link</a>';
  await open(page, 'ours', box('a', 2000).replace('>a<', `>${link}<`));
  expect(await shown(page)).toEqual([false]);
  await page.press('Tab');
  await page.waitFor(() => heard.length);
  expect(await page.evaluate(() => [document.activeElement.id, isShown('#a'), plays])).toEqual([
    'link',
    true,
    [],
  ]);
});

test('an inner scroller needs no option', async ({ page }) => {
  await open(page, 'ours', `<main>${box('top', 0)}${box('low', 400)}</main>`, {
    css: 'main { position: relative; height: 300px; overflow: auto }',
  });
  await page.waitFor(() => plays.length);
  expect(await page.evaluate(() => heard)).toEqual(['top']);
  await page.evaluate(() => t.scroll(200, 'main'));
  await page.waitFor(() => played().includes('low'));
});

test.for([
  [
    'a wrapper that scrolls by accident',
    'overflow-x: hidden',
    '<i style="position:absolute;bottom:-9px">x</i>',
  ],
  [
    'a reversed scroller',
    'overflow: auto; display: flex; flex-direction: column-reverse',
    '<div style="flex:0 0 900px"></div>',
  ],
])('an offset holds nothing back at the end of %s', async ([, style, rest], { page }) => {
  await open(page, 'ours', `<main>${box('last', 250)}${rest}</main>`, {
    css: `main { position: relative; height: 300px; ${style} } #last { height: 50px }`,
    init: { offset: 200 },
  });
  await page.waitFor(() => played().includes('last'));
});

test('a line that cannot be reached holds nothing back', async ({ page }) => {
  await open(page, 'ours', box('fixed', 500, 'wow fadeIn') + box('last', 3900), {
    css: '#fixed { position: fixed }',
    init: { offset: 200 },
  });
  await page.waitFor(() => played().includes('fixed'));
  await page.evaluate(() => t.scroll(3390));
  expect(await page.evaluate(() => heard)).toEqual(['fixed']);
  await page.evaluate(() => t.scroll(4000));
  await page.waitFor(() => played().includes('last'));
});

test('an element that its ancestor carries over the line plays without a scroll', async ({
  page,
}) => {
  const body = `<main>${box('inner', 50)}</main>`;
  await open(page, 'ours', body, {
    css: 'main { position: absolute; top: 1000px; width: 100%; height: 100px }',
    init: { offset: 200 },
  });
  await page.evaluate(() => {
    t.$('main').className = 'animated faster slideInUp';
    return t.scroll(660);
  });
  await page.waitFor(() => played().includes('inner'));
});

test('an opened panel and a layout shift play without a scroll, and nothing polls', async ({
  page,
}) => {
  const count = `window.timers = 0;
    const later = setTimeout, every = setInterval;
    setTimeout = (...args) => (timers++, later(...args));
    setInterval = (tick, ms) => every(() => (timers++, tick()), ms);`;
  await open(page, 'ours', `<div hidden>${box('panel', 0)}</div>${box('moved', 2000)}`, {
    scripts: [count],
  });
  expect(await page.evaluate(() => t.frames().then(() => heard))).toEqual([]);
  // In one call, since WebKit's driver sets a timer for each.
  const timersSet = await page.evaluate(async () => {
    await t.frames();
    const before = timers;
    t.$('[hidden]').hidden = false;
    await t.until(() => plays.length === 1);
    t.$('#moved').style.top = '200px';
    await t.until(() => plays.length === 2);
    return timers - before;
  });
  expect(timersSet).toBe(0);
});

test('sync() takes in what is new, and stop() shows the rest and lets a play end', async ({
  page,
}) => {
  await open(page, 'ours', waiting, { css: RISE, init: { live: false } });
  const state = await page.evaluate(
    async (html) => {
      document.body.insertAdjacentHTML('beforeend', html);
      wow.sync();
      await t.until(() => plays.length);
      wow.stop();
      return t.$('#late').getAnimations()[0].playState;
    },
    box('late', 0, 'wow fadeIn', 'data-wow-duration="20s"'),
  );
  expect(state).toBe('running');
  expect(await shown(page)).toEqual([true, true, false]);
  await page.evaluate(() => t.scroll(1900));
  expect(await page.evaluate(() => heard)).toEqual(['late']);
});

test('a second script, instance or init() plays nothing twice', async ({ page }) => {
  const start = `window.wow = new WOW({ callback: (box) => called.push(box.id) }); wow.init();`;
  const thrice = `${start} wow.init(); ${start} ${scripts.ours}\n${start}`;
  await open(page, 'ours', box('a', 0) + box('b', 2000), { script: thrice });
  await page.waitFor(() => plays.length && t.state('#a') === 'shown');
  await page.evaluate((thrice) => void Function(thrice)(), thrice);
  await page.evaluate(() => t.scroll(1900));
  await page.waitFor(() => played().includes('b'));
  await page.evaluate(() => t.scroll(0));
  const once = ['a', 'b'];
  expect(await page.evaluate(() => [played(), heard, called])).toEqual([once, once, once]);
});

test('the module has the class under each name that sites import', async ({ page }) => {
  const script = await bundle(`import Default, { WOW } from '@sightline/core/wow';
    window.areSame = Default === WOW && Default.WOW === WOW;
    new WOW({ boxClass: 'md:in[1]' }).init();
    addEventListener('md:in[1]', ({ target }) => heard.push(target.id), true);`);
  await page.open(box('a', 0, 'md:in[1] rise'), {
    core: false,
    css: RISE,
    scripts: [listenScript],
    script,
  });
  await page.waitFor(() => plays.length);
  expect(await page.evaluate(() => [areSame, played()])).toEqual([true, ['a']]);
});

test('each bad value gets one warning, and everything plays with the default', async ({ page }) => {
  const body =
    box('a', 0, 'wow fadeIn', 'data-wow-delay="300" data-wow-offset="far"') +
    box('b', 100, 'wow fadeIn', 'data-wow-duration="1s; color: red" data-wow-iteration="-1"');
  await open(page, 'ours', body, {
    init: { boxClass: '.wow', offset: 'x', callback: 1, scrollContainer: '##', ofset: 1 },
  });
  await page.waitFor(() => plays.length === 2);
  expect(await page.evaluate(() => plays)).toMatchObject(
    Array(2).fill({ duration: 1000, delay: 0, iterations: '1' }),
  );
  expect(await page.warnings()).toEqual(
    [
      'ofset 1 on <html> is not an option',
      'boxClass ".wow" on <html> is not a class',
      'offset "x" on <html> is not a length in px',
      'callback 1 on <html> is not a function',
      'scrollContainer "##" on <html> is not an element',
      'data-wow-offset "far" on <div#a> is not a length in px',
      'data-wow-delay "300" on <div#a> is not a CSS time',
      'data-wow-duration "1s; color: red" on <div#b> is not a CSS time',
      'data-wow-iteration "-1" on <div#b> is not a count',
    ].map((text) => expect.stringContaining(text)),
  );
});

test('a callback that throws stops nothing', async ({ page }) => {
  await open(page, 'ours', box('a', 0) + box('b', 100), {
    script: `new WOW({ callback() { throw new Error('Mine') } }).init()`,
  });
  await page.waitFor(() => plays.length === 2);
  expect(await page.errors()).toHaveLength(2);
});

test.for(['fadeInUp', 'fadeInDown'])(
  "%s at the page's end changes neither its length nor the scrolling, and moves elsewhere",
  async (name, { page }) => {
    const body = box('middle', 3500, `wow ${name}`) + box('last', 4000, `wow ${name}`);
    await open(page, 'ours', body);
    const seen = await page.evaluate(async () => {
      await t.until(() => t.state('#last') === 'hidden');
      scrollTo(0, 3500);
      const pages = t.sample(() => `${scrollY} of ${document.documentElement.scrollHeight}`);
      const tops = t.sample(() => t.$('#middle').getBoundingClientRect().top);
      await t.until(() => plays.length === 2 && t.state('#last') === 'shown');
      return { pages: [...new Set(pages.stop())], hasMoved: new Set(tops.stop()).size > 2 };
    });
    expect(seen).toEqual({ pages: ['3500 of 4100'], hasMoved: true });
  },
);
