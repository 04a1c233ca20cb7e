import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, needs, needsFullEngine, test } from '../harness';
import { BOX, CSS, openBox, stateAt, untilState } from './fixtures';

const fromCore = (path) =>
  readFileSync(createRequire(import.meta.url).resolve(`@sightline/core/${path}`), 'utf8');
const look = (page) => page.evaluate(() => [t.state('#a'), t.opacity('#a')]);

test('show, reset and subscribe', async ({ page }) => {
  await openBox(page);
  const states = await page.evaluate(async () => {
    const states = [];
    const stop = handle.subscribe((state, element) => states.push(`${element.id} ${state}`));
    handle.show();
    await t.until(() => handle.state === 'shown');
    handle.reset();
    await t.frames(4);
    states.push(t.opacity('#a'));
    await t.scroll(800);
    await t.until(() => handle.state === 'shown');
    handle.reset();
    await t.until(() => handle.state === 'shown');
    stop();
    handle.reset();
    return states;
  });
  const round = ['a animating', 'a shown', 'a hidden'];
  expect(states).toEqual([...round, 0, ...round, 'a animating', 'a shown']);
});

test('pause holds the trigger and freezes the animation', async ({ page }) => {
  needsFullEngine('`pause()`');
  await openBox(page, { duration: 400 });
  await page.evaluate(() => handle.pause());
  expect(await stateAt(page, 800)).toBe('hidden');
  const [first, second] = await page.evaluate(async () => {
    handle.resume();
    await t.until(() => t.opacity('#a') > 0);
    handle.pause();
    await t.frames(3);
    const first = t.opacity('#a');
    await t.frames(5);
    return [first, t.opacity('#a')];
  });
  expect(first).toBeLessThan(1);
  expect(second).toBe(first);
  await page.evaluate(() => handle.resume());
  await untilState(page, 'shown');
  expect(await page.evaluate(() => t.events('#a'))).toEqual(['enter', 'start', 'finish']);
});

test.for([0, 800])('destroy shows the content, at %d px', async (top, { page }) => {
  await openBox(page, { duration: 1e5 });
  await stateAt(page, top);
  await page.evaluate(() => [handle.destroy(), handle.destroy(), handle.reset()]);
  expect(await look(page)).toEqual(['shown', 1]);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('update moves the trigger, and a second call takes over without a replay', async ({
  page,
}) => {
  await openBox(page, { offset: 300 });
  expect(await stateAt(page, 600)).toBe('hidden');
  await page.evaluate(() => handle.update({ offset: 100 }));
  await untilState(page, 'shown');
  await page.evaluate(() => Sightline.reveal('#a', { initial: 'animate' }) && t.frames(4));
  expect(await page.evaluate(() => t.events('#a'))).toEqual(['enter', 'start', 'finish']);
});

test.for([
  ['auto', 'painted', false],
  ['auto', 'inserted', true],
  ['auto', 'detached', true],
  ['show', 'inserted', false],
  ['animate', 'painted', true],
])('initial: %s, on a %s element', async ([initial, origin, animates], { page }) => {
  await page.open(origin === 'painted' ? BOX : 'Text');
  const opacities = await page.evaluate(
    async (initial, origin, html) => {
      // WebKit's driver lets a frame pass before the first microtask of a script.
      await t.frames(1);
      const holder = document.createElement('div');
      holder.innerHTML = html;
      const box = t.$$('#a')[0] ?? holder.firstChild;
      if (origin === 'inserted') document.body.append(box);
      Sightline.reveal(box, { initial, duration: 200 });
      if (origin === 'detached') document.body.append(box);
      await null;
      const samples = t.sample(() => t.opacity(box));
      await t.until(() => t.events(box).includes('finish'));
      await t.frames();
      samples.stop();
      return samples.values;
    },
    initial,
    origin,
    BOX,
  );
  expect(opacities[0]).toBe(animates ? 0 : 1);
  expect(opacities).toEqual(opacities.toSorted((a, b) => a - b));
  expect(await page.evaluate(() => t.events('#a'))).toEqual(['enter', 'start', 'finish']);
});

test('painted siblings are left alone when new ones are set up with them', async ({ page }) => {
  await page.open(`<main>${BOX}</main><aside></aside>`);
  const opacities = await page.evaluate(async () => {
    await t.frames(1);
    for (const parent of t.$$('main, aside')) parent.insertAdjacentHTML('beforeend', '<p>New</p>');
    Sightline.reveal('#a, p');
    await null;
    return [
      t.opacity('#a'),
      t.opacity('aside p'),
      document.getAnimations().filter((a) => a.playState === 'running').length,
    ];
  });
  expect(opacities).toEqual([1, 0, 0]);
});

test('a script that runs before the first paint animates the first screen', async ({ page }) => {
  await page.open(`${BOX}Text`, { script: () => Sightline.reveal('#a', { duration: 1e5 }) });
  await untilState(page, 'animating');
  expect(await page.evaluate(() => t.opacity('#a'))).toBeLessThan(1);
});

test.for([
  'p { transition: all 9s }',
  'html body #a { transition: none !important }',
  'p:not(#a) { display: none }',
])('painted content is left alone, and starts no transition, under %s', async (css, { page }) => {
  await page.open('<p>One</p><p id="a">Two</p><p>Three</p>', { css });
  const seen = await page.evaluate(async () => {
    Sightline.reveal(t.$$('p').slice(0, 2));
    const samples = t.sample(() => t.opacity('#a'));
    await t.frames(3);
    return Math.min(...samples.values);
  });
  expect(seen).toBe(1);
  expect(await page.evaluate(() => t.$('#a').getAnimations().length)).toBe(0);
});

/** Inserts the box, makes another call first if one is given, and reports how the box appears. */
const entranceAfter = (page, call = []) =>
  page.evaluate(
    async (html, [name, argument]) => {
      await t.frames(1);
      document.body.innerHTML = `${html}<p>Other</p>`;
      if (name) Sightline[name](t.$('p'), argument);
      Sightline.reveal('#a', { duration: 1e5 });
      await t.until(() => t.state('#a') && t.state('#a') !== 'hidden');
      return [t.state('#a'), t.opacity('#a') < 1];
    },
    BOX,
    call,
  );

const CALLS = [
  ['inView', { rootMargin: 200 }],
  ['inView', { rootMargin: '-50% 0px' }],
  ['track', {}],
  ['scrub', 'blur'],
];

test.for(CALLS)('an inserted element animates after %s with %j', async (call, { page }) => {
  if (call[0] === 'inView')
    needsFullEngine("`inView` options that are not the browser's own values");
  await page.open('Text');
  expect(await entranceAfter(page, call)).toEqual(['animating', true]);
});

// A phone lays the page out when its size is read.
needs('cdp')('an inserted element animates on a phone too', async ({ page }) => {
  needsFullEngine("`inView` options that are not the browser's own values");
  await page.open('Text', { head: '<meta name="viewport" content="width=device-width">' });
  const cdp = await page.cdp();
  const phone = { width: 375, height: 667, deviceScaleFactor: 2, mobile: true };
  await cdp.send('Emulation.setDeviceMetricsOverride', phone);
  for (const call of [undefined, ...CALLS]) {
    expect(await entranceAfter(page, call), JSON.stringify(call)).toEqual(['animating', true]);
  }
});

test('disabled is live, as a boolean, a media query or a function', async ({ page }) => {
  needsFullEngine('a query or a function as `disabled`');
  await openBox(page, { disabled: true });
  expect(await look(page)).toEqual(['shown', 1]);
  for (const asFunction of [false, true]) {
    await page.evaluate((asFunction) => {
      handle.update({ disabled: asFunction ? () => innerWidth < 700 : '(max-width: 700px)' });
    }, asFunction);
    expect(await look(page)).toEqual(['hidden', 0]);
    await page.resize(600, 600);
    await untilState(page, 'shown');
    await page.resize(800, 600);
    await untilState(page, 'hidden');
  }
  expect(await page.evaluate(() => t.events('#a'))).toEqual([]);
});

test('media applies its options while the query matches', async ({ page }) => {
  needsFullEngine('`media`');
  await openBox(page, { offset: 300, media: { '(max-width: 700px)': { offset: 0 } } });
  expect(await stateAt(page, 500)).toBe('hidden');
  await page.resize(600, 600);
  await untilState(page, 'shown');
});

needs('reducedMotion')(
  'reduced motion shows content at once, and callbacks still come',
  async ({ page }) => {
    await openBox(page, { duration: 1e5 });
    await page.reducedMotion(true);
    await untilState(page, 'shown');
    expect(await look(page)).toEqual(['shown', 1]);
    expect(await stateAt(page, 800)).toBe('shown');
    expect(await page.evaluate(() => t.events('#a'))).toEqual(['enter', 'start', 'finish']);
  },
);

needs('reducedMotion')(
  'a change of media is heard while other items keep asking',
  async ({ page }) => {
    await openBox(page, {}, { body: `${BOX}<p></p>` });
    await page.evaluate(() => {
      const other = Sightline.reveal('p');
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => port2.postMessage(other.update({}));
      port2.postMessage(0);
    });
    for (const reduce of [true, false, true, false]) {
      await page.reducedMotion(reduce);
      await untilState(page, reduce ? 'shown' : 'hidden');
    }
    expect(await look(page)).toEqual(['hidden', 0]);
  },
);

test.for(['window.IntersectionObserver', 'Element.prototype.animate'])(
  'without %s, content shows',
  async (feature, { page }) => {
    if (feature.endsWith('Observer')) needsFullEngine('callbacks without IntersectionObserver');
    await page.open(BOX, { css: CSS, head: `<script>delete ${feature}</script>` });
    await page.evaluate(() => Sightline.reveal('#a') && t.frames());
    expect(await look(page)).toEqual(['shown', 1]);
    await stateAt(page, 800);
    expect(await page.evaluate(() => t.events('#a'))).toEqual(['enter', 'start', 'finish']);
  },
);

const HERO = '<h1 id="a" data-reveal data-reveal-duration="200">Hello</h1>';

test('prehide.css lets the first screen animate without a flash', async ({ page }) => {
  await page.open(`${HERO}Text`, {
    css: `${fromCore('prehide.css')} :root { --reveal-prehide: 60s }`,
  });
  const opacities = await page.evaluate(async () => {
    const samples = t.sample(() => t.opacity('#a'));
    await t.frames();
    Sightline.scan();
    await t.until(() => t.opacity('#a') === 1);
    samples.stop();
    return samples.values;
  });
  expect(opacities[0]).toBe(0);
  expect(opacities.some((value) => value > 0 && value < 1)).toBe(true);
  expect(opacities).toEqual(opacities.toSorted((a, b) => a - b));
});

test('prehide.css expires, and a late script hides nothing again', async ({ page }) => {
  await page.open(`${HERO}Text`, {
    css: `${fromCore('prehide.css')} :root { --reveal-prehide: .3s }`,
  });
  await page.waitFor(() => t.opacity('#a') === 1);
  await page.evaluate(() => Sightline.scan() && t.frames(1));
  expect(await look(page)).toEqual(['shown', 1]);
});

test('the script-tag build scans by itself, from the head', async ({ page }) => {
  const head = `<script>${fromCore('sightline.global.js')}</script>`;
  await page.open(`Text${BOX.replace('id=', 'data-reveal id=')}`, { css: CSS, head, core: false });
  expect(await look(page)).toEqual(['hidden', 0]);
  await stateAt(page, 800);
  await untilState(page, 'shown');
});
