import { expect, needsFullEngine, test } from '../harness';
import { BOX, openBox, stateAt, untilState } from './fixtures';

const SHARES = { top: 0, center: 0.5, bottom: 1 };
const placements = Object.entries(SHARES).flatMap(([edge, down]) =>
  Object.entries(SHARES).map(([line, at]) => [
    { anchorPlacement: `${edge}-${line}` },
    1000 + 100 * down - 600 * at,
  ]),
);

test.for([
  [{}, 400],
  ...placements,
  [{ offset: 120 }, 520],
  [{ offset: -150 }, 250],
  [{ offset: '10%' }, 460],
  [{ offset: 50, anchorPlacement: 'center-center' }, 800],
  [{ threshold: 0.5 }, 450],
  [{ threshold: '100%' }, 500],
  [{ rootMargin: '-100px 0' }, 500],
  [{ rootMargin: '0 0 -5rem' }, 480],
  [{ rootMargin: '-25vh 0' }, 550],
  [{ rootMargin: { bottom: '-50%' } }, 700],
  [{ rootMargin: 200 }, 200],
  [{ anchor: '#marker' }, 700],
  [{ anchor: '#marker', anchorPlacement: 'bottom-bottom', offset: 30 }, 780],
])('%j triggers at its offset', async ([options, at], { page }) => {
  if (options.rootMargin || options.anchor || options.anchorPlacement)
    needsFullEngine('`rootMargin`, `anchor` or `anchorPlacement`');
  await openBox(page, options, {
    body: `${BOX}<p id="marker" style="margin: 200px 0; height: 50px"></p>`,
  });
  expect(await stateAt(page, at - 2)).toBe('hidden');
  expect(await stateAt(page, at + 2)).not.toBe('hidden');
  await untilState(page, 'shown');
});

test('an offset applies from above as well', async ({ page }) => {
  await page.open(BOX, { css: 'body { padding: 1000px 0 2000px } .box { height: 300px }' });
  await page.evaluate(async () => {
    await t.scroll(1600);
    Sightline.reveal('#a', { offset: 100 });
  });
  await untilState(page, 'hidden');
  expect(await stateAt(page, 1203)).toBe('hidden');
  expect(await stateAt(page, 1197)).not.toBe('hidden');
});

test('root measures against a scroller, wherever that is', async ({ page }) => {
  needsFullEngine('`root`');
  await openBox(
    page,
    { root: '#list', rootMargin: 50 },
    {
      body: `<div id="list">${BOX}</div>`,
      css: '#list { height: 200px; overflow: auto } #a { margin: 500px }  #a { margin-inline: 0 }',
    },
  );
  const at = (top) =>
    page.evaluate(
      (top) =>
        t
          .scroll(top, t.$('#list'))
          .then(() => t.frames())
          .then(() => t.state('#a')),
      top,
    );
  expect(await at(247)).toBe('hidden');
  expect(await at(253)).not.toBe('hidden');
});

const events = (page) => page.evaluate(() => t.events('#a'));

test('by default it plays once, and stays', async ({ page }) => {
  await openBox(page);
  await stateAt(page, 800);
  await untilState(page, 'shown');
  expect(await stateAt(page, 0)).toBe('shown');
  expect(await stateAt(page, 800)).toBe('shown');
  expect(await events(page)).toEqual(['enter', 'start', 'finish', 'leave']);
});

test('once: false resets out of sight, on either side, and plays again', async ({ page }) => {
  await openBox(page, { once: false, offset: 200 });
  for (const [nearlyOut, out] of [
    [410, 390],
    [1090, 1110],
  ]) {
    await stateAt(page, 800);
    await untilState(page, 'shown');
    expect(await stateAt(page, nearlyOut)).toBe('shown');
    expect(await stateAt(page, out)).toBe('hidden');
    expect(await page.evaluate(() => t.opacity('#a'))).toBe(0);
  }
  const round = ['enter', 'start', 'finish', 'leave', 'reset'];
  expect(await events(page)).toEqual([...round, ...round]);
});

test('leaving in mid-animation resets at once', async ({ page }) => {
  needsFullEngine('a reset in mid-play');
  await openBox(page, { once: false, duration: 1e5, distance: 300, effect: 'fade-down' });
  expect(await stateAt(page, 800)).toBe('animating');
  expect(await stateAt(page, 0)).toBe('hidden');
  expect(await events(page)).toEqual(['enter', 'start', 'leave', 'reset']);
});

test("reset: 'before' resets only on scrolling back, even by a jump", async ({ page }) => {
  needsFullEngine('`exit` or `reset`');
  await openBox(page, { once: false, reset: 'before' });
  await stateAt(page, 800);
  await untilState(page, 'shown');
  expect(await stateAt(page, 1500)).toBe('shown');
  expect(await stateAt(page, 800)).toBe('shown');
  expect(await stateAt(page, 1500)).toBe('shown');
  expect(await stateAt(page, 0)).toBe('hidden');
});

test('exit plays backwards at both trigger lines', async ({ page }) => {
  needsFullEngine('`exit` or `reset`');
  await openBox(page, { once: false, exit: true, offset: 80, duration: 250 });
  for (const beyond of [470, 1030]) {
    await stateAt(page, 800);
    await untilState(page, 'shown');
    const opacities = await page.evaluate(async (top) => {
      const samples = t.sample(() => t.state('#a') === 'resetting' && t.opacity('#a'));
      await t.scroll(top);
      await t.until(() => t.state('#a') === 'hidden');
      samples.stop();
      return samples.values.filter((value) => value !== false);
    }, beyond);
    expect(opacities.some((value) => value > 0 && value < 1)).toBe(true);
    expect(opacities).toEqual(opacities.toSorted((a, b) => b - a));
    expect(await page.evaluate(() => t.opacity('#a'))).toBe(0);
  }
});

test('an exit turns round from where it is', async ({ page }) => {
  needsFullEngine('`exit` or `reset`');
  await openBox(page, { once: false, exit: true, offset: 80, duration: 1e5, easing: 'linear' });
  expect(await stateAt(page, 800)).toBe('animating');
  await page.evaluate(() => {
    t.$('#a').getAnimations()[0].currentTime = 5e4;
  });
  for (const [top, state] of [
    [470, 'resetting'],
    [800, 'animating'],
  ]) {
    expect(await stateAt(page, top)).toBe(state);
    expect(await page.evaluate(() => t.opacity('#a'))).toBeCloseTo(0.5, 1);
  }
  await page.evaluate(() => t.$('#a').getAnimations()[0].finish());
  await untilState(page, 'shown');
});

test.for([
  [{ exit: true, offset: 200 }, '-80px', 560],
  [{}, '80px', 1140],
])(
  "the page's own displaced hidden pose does not loop: %j",
  async ([options, by, top], { page }) => {
    needsFullEngine("the page's own CSS as the effect");
    await openBox(
      page,
      { effect: false, once: false, ...options },
      {
        css: `.box { transition: translate 50ms } [data-reveal-state=hidden], [data-reveal-state=resetting] { translate: 0 ${by} }`,
      },
    );
    await stateAt(page, top);
    await untilState(page, 'shown');
    await page.evaluate(() => t.frames(20));
    expect(await events(page)).toEqual(['enter', 'start', 'finish']);
  },
);

test('callbacks get the element and a reading', async ({ page }) => {
  needsFullEngine('progress, velocity and direction in a reading');
  await openBox(page);
  const calls = await page.evaluate(async () => {
    const calls = [];
    const note =
      (name) =>
      (element, { inView, progress, direction }) =>
        calls.push([name, element.id, inView, +progress.toFixed(1), direction.vertical]);
    handle.update({ once: false, effect: 'fade' });
    for (const name of ['onEnter', 'onStart', 'onFinish', 'onLeave', 'onReset']) {
      handle.update({ [name]: note(name) });
    }
    await t.scroll(750);
    await t.until(() => handle.state === 'shown');
    await t.scroll(0);
    await t.until(() => handle.state === 'hidden');
    return calls;
  });
  expect(calls).toEqual([
    ['onEnter', 'a', true, 0.5, 'down'],
    ['onStart', 'a', true, 0.5, 'down'],
    ['onFinish', 'a', true, 0.5, 'down'],
    ['onLeave', 'a', false, 0, 'up'],
    ['onReset', 'a', false, 0, 'up'],
  ]);
});
