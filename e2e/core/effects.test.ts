import { bundle, expect, needsFullEngine, test } from '../harness';
import { BOX, CSS, openBox, untilState } from './fixtures';

const SIDES = { up: [0, 1], down: [0, -1], left: [1, 0], right: [-1, 0] };
const travelling = (family, [dx, dy], scale) =>
  Object.entries(SIDES).map(([side, [x, y]]) => [`${family}-${side}`, [x * dx, y * dy, scale]]);

/** Each preset's start for a 200 x 100 box: x, y and width as a share of its own. */
const STARTS = Object.fromEntries([
  ['fade', [0, 0, 1]],
  ...travelling('fade', [24, 24], 1),
  ['fade-up-right', [-24, 24, 1]],
  ['fade-up-left', [24, 24, 1]],
  ['fade-down-right', [-24, -24, 1]],
  ['fade-down-left', [24, -24, 1]],
  ['fade-start', [24, 0, 1]],
  ['fade-end', [-24, 0, 1]],
  ['zoom-in', [0, 0, 0.6]],
  ...travelling('zoom-in', [24, 24], 0.6),
  ['zoom-out', [0, 0, 1.2]],
  ...travelling('zoom-out', [24, 24], 1.2),
  ...travelling('slide', [200, 100], 1),
  ['flip-left', [-1, 0, 0.17]],
  ['flip-right', [1, 0, 0.17]],
  ['flip-up', [0, 0, 1.02]],
  ['flip-down', [0, 0, 1.02]],
  ['blur', [0, 0, 1]],
  ['wipe', [0, 0, 1]],
  ['slide-scale', [0, 24, 0.95]],
]);

test("every preset starts in its pose, fades, and ends on the page's own styles", async ({
  page,
}) => {
  const names = Object.keys(STARTS);
  await page.open(names.map((name) => `<div id="${name}" class="box"></div>`).join(''), {
    css: `${CSS} body { display: grid } .box { grid-area: 1 / 1; opacity: .9 }`,
  });
  const results = await page.evaluate(async (names) => {
    const styles = (element) => {
      const style = getComputedStyle(element);
      return [...style].map((name) => `${name}:${style.getPropertyValue(name)}`).join();
    };
    const boxes = names.map((name) => t.$(`#${name}`));
    const own = boxes.map(styles);
    const handles = boxes.map((box) =>
      Sightline.reveal(box, { effect: box.id, duration: 500, delay: 1e5 }),
    );
    await t.frames();
    const waiting = boxes.map((box) => t.opacity(box));
    await t.scroll(800);
    await t.until(() => boxes.every((box) => t.state(box) === 'animating'));
    const starts = boxes.map((box) => {
      const { x, y, width, height } = box.getBoundingClientRect();
      const centre = [x + width / 2 - box.offsetLeft - 100, y + height / 2 - 250];
      return [...centre, width / 200];
    });
    const samples = t.sample(() => boxes.map((box) => t.opacity(box)));
    for (const animation of document.getAnimations()) animation.currentTime = 1e5;
    await t.until(() => handles.every(({ state }) => state === 'shown'));
    samples.stop();
    return boxes.map((box, i) => ({
      waiting: waiting[i],
      start: starts[i],
      faded: samples.values.some((row) => row[i] > 0 && row[i] < 0.89),
      restored: styles(box) === own[i] && !box.getAnimations().length,
    }));
  }, names);

  names.forEach((name, i) => {
    const [x, y, scale] = STARTS[name];
    expect(results[i], name).toEqual({
      waiting: 0,
      start: [expect.closeTo(x, -0.3), expect.closeTo(y, -0.3), expect.closeTo(scale, 1.5)],
      faded: true,
      restored: true,
    });
  });
});

/** Starts the reveal of `#a`, and holds its animation at the start. */
const holdAtStart = (page) =>
  page.evaluate(async () => {
    await t.scroll(800);
    await t.until(() => t.state('#a') === 'animating');
    const box = t.$('#a');
    for (const animation of box.getAnimations()) {
      animation.pause();
      animation.currentTime = 0;
    }
    const { x, y } = box.getBoundingClientRect();
    const { duration, delay, easing } = box.getAnimations()[0].effect.getTiming();
    const { filter, clipPath, color } = getComputedStyle(box);
    return { x: x - box.offsetLeft, y: y - 200, duration, delay, easing, filter, clipPath, color };
  });

test.for([
  [{ duration: undefined }, { duration: 600, delay: 0, easing: 'ease-out', y: 24 }],
  [
    { duration: '4.321s', delay: 3333 },
    { duration: 4321, delay: 3333 },
  ],
  [{ easing: 'ease-out-cubic' }, { easing: 'cubic-bezier(0.215, 0.61, 0.355, 1)' }],
  [{ easing: 'steps(4)' }, { easing: 'steps(4)' }],
  [{ distance: 80 }, { y: 80 }],
  [{ distance: '2rem' }, { y: 32 }],
  [{ distance: 'calc(50% + 1px)' }, { y: 51 }],
  [{ effect: 'blur' }, { filter: 'blur(12px)' }],
  [{ effect: 'wipe' }, { clipPath: 'inset(-16px 100% -16px -16px)' }],
  [{ effect: { from: { translate: '-30px 5px' } } }, { x: -30, y: 5 }],
  [{ effect: { from: { color: 'red' }, to: { color: 'blue' } } }, { color: 'rgb(255, 0, 0)' }],
  [{ effect: [{ transform: 'translateX(7px)' }, { transform: 'none' }] }, { x: 7 }],
  [{ effect: { transform: ['translateX(9px)', 'none'] } }, { x: 9 }],
  [{ effect: 'mine', effects: { mine: { from: { translate: '11px' } } } }, { x: 11 }],
])('options shape the animation: %j', async ([options, expected], { page }) => {
  if (options.easing === 'ease-out-cubic') needsFullEngine('named easings');
  if (typeof options.distance === 'string') needsFullEngine('a distance that is not in px');
  if (typeof options.effect === 'object' || options.effects)
    needsFullEngine('keyframes as an effect');
  await openBox(page, {}, {});
  await page.evaluate(
    (options, reset) => handle.update({ duration: reset ? undefined : 5000, ...options }),
    options,
    'duration' in options,
  );
  expect(await holdAtStart(page)).toMatchObject(expected);
});

test('fade-start and fade-end follow the writing direction', async ({ page }) => {
  for (const [effect, x] of [
    ['fade-start', -24],
    ['fade-end', 24],
  ]) {
    await openBox(page, { effect, duration: 5000 }, { css: '.box { direction: rtl }' });
    expect((await holdAtStart(page)).x).toBe(x);
  }
});

test('the 20 named easings are 20 different curves', async ({ page }) => {
  needsFullEngine('named easings');
  const names = ['linear', 'ease'];
  for (const kind of ['', '-back', '-sine', '-quad', '-cubic', '-quart']) {
    names.push(`ease-in${kind}`, `ease-out${kind}`, `ease-in-out${kind}`);
  }
  await page.open(names.map(() => '<p>x</p>').join(''), { css: 'p { float: left }' });
  const quarter = await page.evaluate(async (names) => {
    const all = t.$$('p');
    all.forEach((p, i) => {
      Sightline.reveal(p, { effect: 'fade', easing: names[i], duration: 1e4, initial: 'animate' });
    });
    await t.until(() => all.every((p) => t.state(p) === 'animating'));
    return all.map((p) => {
      const [animation] = p.getAnimations();
      animation.currentTime = 4000;
      return animation.effect.getComputedTiming().progress;
    });
  }, names);
  expect(new Set(quarter).size).toBe(20);
  const at = (name) => quarter[names.indexOf(name)];
  expect(at('ease-in-quad')).toBeCloseTo(0.4 ** 2, 1.3);
  expect(at('ease-in-cubic')).toBeCloseTo(0.4 ** 3, 1.3);
  expect(at('ease-in-quart')).toBeCloseTo(0.4 ** 4, 1.3);
});

const delays = () => t.$$('.box').map((box) => box.getAnimations()[0]?.effect.getTiming().delay);
const GRID = `${CSS} body { display: flex; flex-wrap: wrap } .box { margin: 0; width: 30% }`;

test('stagger runs in visual order, among those that enter together', async ({ page }) => {
  await page.open('<p class="box"></p>'.repeat(9), {
    css: `${GRID} .box:first-child { order: 1 }`,
  });
  await page.evaluate(async () => {
    Sightline.reveal('.box', { stagger: 50, duration: 1e4 });
    await t.frames();
    await t.scroll(550);
    await t.frames();
  });
  expect((await page.evaluate(delays)).slice(1, 7)).toEqual([0, 50, 100, 150, 200, 250]);
  await page.evaluate(() => t.scroll(700).then(() => t.frames()));
  const all = await page.evaluate(delays);
  expect([all[7], all[8], all[0]]).toEqual([0, 50, 100]);
});

test('stagger is capped, and a delay range is spread', async ({ page }) => {
  needsFullEngine('a range of delays');
  for (const [options, low, high] of [
    [{ stagger: 400 }, 0, 1000],
    [{ delay: [200, 700] }, 200, 700],
  ]) {
    await page.open('<p class="box"></p>'.repeat(12), { css: GRID });
    await page.evaluate(async (options) => {
      Sightline.reveal('.box', { ...options, duration: 1e4 });
      await t.frames();
      await t.scroll(900);
      await t.frames();
    }, options);
    const all = await page.evaluate(delays);
    expect(new Set(all).size).toBe(12);
    expect(Math.min(...all)).toBeGreaterThanOrEqual(low);
    expect(Math.max(...all)).toBeLessThanOrEqual(high + 0.001);
  }
});

/** Scrolls to `#a`, and reports how long it animated and whether it faded meanwhile. */
const watchReveal = (page) =>
  page.evaluate(async () => {
    const samples = t.sample(() => [t.state('#a'), t.opacity('#a')]);
    await t.scroll(800);
    await t.until(() => t.state('#a') === 'shown');
    samples.stop();
    const during = samples.values.filter(([state]) => state === 'animating');
    return {
      faded: during.some(([, opacity]) => opacity > 0 && opacity < 1),
      end: t.opacity('#a'),
      classes: t.$('#a').className,
      running: document.getAnimations().length,
    };
  });

const animateCss = await bundle(`@import 'animate.css';`, { as: 'css' });

test('classes drive Animate.css, and the reveal waits for its end', async ({ page }) => {
  needsFullEngine("the page's own CSS as the effect");
  const classes = {
    hidden: 'off',
    animating: 'animate__animated animate__fadeInUp',
    shown: 'done',
  };
  await openBox(
    page,
    { effect: false, classes },
    {
      css: `${animateCss} .off { opacity: 0 } :root { --animate-duration: .3s }`,
    },
  );
  expect(await page.evaluate(() => [t.$('#a').className, t.opacity('#a')])).toEqual(['box off', 0]);
  expect(await watchReveal(page)).toEqual({ faded: true, end: 1, classes: 'box done', running: 0 });
});

test.for([
  ['the state attribute', {}, '[data-reveal-state=hidden] { opacity: 0 }', 'box'],
  [
    'a shown class',
    { classes: { shown: 'in' } },
    '.box { opacity: 0 } .in { opacity: 1 }',
    'box in',
  ],
  ['a delay', { delay: 100 }, '[data-reveal-state=hidden] { opacity: 0 }', 'box'],
])('a hand-written transition works with %s', async ([, options, css, classes], { page }) => {
  needsFullEngine("the page's own CSS as the effect");
  await openBox(
    page,
    { effect: false, ...options },
    { css: `${css} .box { transition: opacity .3s }` },
  );
  await page.waitFor(() => !document.getAnimations().length);
  expect(await page.evaluate(() => t.opacity('#a'))).toBe(0);
  expect(await watchReveal(page)).toEqual({ faded: true, end: 1, classes, running: 0 });
});

test('effect: false hides nothing by itself, and an endless animation does not hold it up', async ({
  page,
}) => {
  needsFullEngine("the page's own CSS as the effect");
  await openBox(
    page,
    { effect: false, classes: { animating: 'spin' } },
    {
      css: '.spin { animation: spin 1s infinite } @keyframes spin { to { rotate: 1turn } }',
    },
  );
  expect(await page.evaluate(() => [t.state('#a'), t.opacity('#a')])).toEqual(['hidden', 1]);
  await page.evaluate(() => t.scroll(800));
  await untilState(page, 'shown');
});

test('an imported effect is awaited, cleaned up, and harmless when it fails', async ({ page }) => {
  await page.open(`${BOX}<div id="b" class="box"></div>`, { css: CSS });
  const result = await page.evaluate(async () => {
    let release = () => {};
    let aborted = false;
    const ready = new Promise((resolve) => {
      release = resolve;
    });
    const play = async (element, timing, signal) => {
      signal.onabort = () => {
        aborted = true;
      };
      await ready;
      return [element.animate({ opacity: [0, 1] }, timing)];
    };
    Sightline.reveal('#a', { effect: { play, defaults: { duration: 50 } } });
    Sightline.reveal('#b', { effect: { play: () => Promise.reject(new Error('no image')) } });
    await t.frames();
    await t.scroll(800);
    await t.until(() => t.state('#b') === 'shown');
    const waiting = [t.state('#a'), t.opacity('#a'), aborted];
    release();
    await t.until(() => t.state('#a') === 'shown');
    return { waiting, aborted, opacities: [t.opacity('#a'), t.opacity('#b')] };
  });
  expect(result).toEqual({ waiting: ['animating', 0, false], aborted: true, opacities: [1, 1] });
  expect([...(await page.warnings()), ...(await page.errors())]).toHaveLength(1);
});
