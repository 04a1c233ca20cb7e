import { bundle, expect, needs, test } from '../harness';
import { column, open } from './stage';

const lenis = await bundle(`import Lenis from 'lenis'; window.Lenis = Lenis;`);

test('progress-stale-or-offset: content grows under a full reading bar', async ({ page }) => {
  await open(page, '<article id="a"></article>', { css: '#a{height:1600.4px}' });
  const full = await page.evaluate(async () => {
    window.a = watch('#a', { range: 'contain' });
    await t.scroll(1000);
    await t.frames(10);
    const { progress } = a.now();
    t.$('#a').style.height = '2600px';
    return progress;
  });
  expect(full).toBe(1);
  await page.waitFor(() => a.now().progress === 0.5);
});

test('progress-stale-or-offset: a static scroller under a header, as its content shifts', async ({
  page,
}) => {
  await open(page, `<header></header><div id="s">${column}</div>`, {
    css: 'header{height:150px} #s{height:300px;overflow:auto;overflow-anchor:none;border-top:20px solid}',
  });
  const first = await page.evaluate(async () => {
    window.a = watch('#a');
    await t.scroll(950, '#s');
    await t.frames(10);
    return a.now().progress;
  });
  expect(first).toBe(0.5);
  // Neither the target nor any ancestor changes size.
  await page.evaluate(() => (t.$('.lead').style.height = '1125px'));
  await page.waitFor(() => a.now().progress === 0.25);
  await page.evaluate(() => t.$('#a').insertAdjacentHTML('beforebegin', '<div id="b"></div>'));
  await page.evaluate(() => t.frames());
  await page.evaluate(() => (t.$('#b').style.height = '125px'));
  await page.waitFor(() => a.now().progress === 0);
});

test('reversed-axes', async ({ page }) => {
  const kinds = [
    ['y', 'display:flex;flex-direction:column-reverse'],
    ['x', 'display:flex;flex-direction:row-reverse'],
    ['x', 'display:flex;direction:rtl'],
    ['x', 'writing-mode:vertical-rl'],
  ];
  const scrollers = kinds.map(
    ([, style]) => `<section style="${style}"><div></div><p></p><div></div></section>`,
  );
  await open(page, scrollers.join(''), {
    css: `section{width:300px;height:300px;overflow:auto;scrollbar-width:none}
      div{flex:0 0 1000px;width:1000px} p{flex:0 0 200px;width:200px;margin:0}
      section:first-child *{width:auto}`,
  });
  const seen = await page.evaluate(
    (kinds) =>
      Promise.all(
        t.$$('section').map(async (scroller, index) => {
          const [axis] = kinds[index];
          const a = watch(scroller.querySelector('p'), { axis });
          const seen = [];
          for (const offset of [0, -825, -1075, -1900]) {
            await t.scroll({ [axis === 'x' ? 'left' : 'top']: offset }, scroller);
            seen.push(a.now().progress);
          }
          return seen;
        }),
      ),
    kinds,
  );
  expect(seen).toEqual(kinds.map(() => [0, 0.25, 0.75, 1]));
});

test('reversed-axes: a right-to-left page, and a range of no length', async ({ page }) => {
  await open(page, '<div id="a"></div><div id="b"></div>', {
    html: 'dir="rtl"',
    css: 'html{scrollbar-width:none} body{width:3000px} #a{width:200px;margin-right:1000px} #b{height:0}',
  });
  const seen = await page.evaluate(async () => {
    const [a, b] = [watch('#a', { axis: 'x' }), watch('#b', { range: 'entry' })];
    await t.scroll({ left: -450 });
    return [a.now().progress, b.now().progress];
  });
  expect(seen).toEqual([0.25, 1]);
});

// No desktop engine has a collapsing toolbar. This does what one does: the window grows, and the
// layout viewport does not.
test('mobile-toolbar-jump', async ({ page }) => {
  await open(page);
  const seen = await page.evaluate(async () => {
    window.a = watch('#a');
    await t.scroll(800);
    const real = Object.getOwnPropertyDescriptor(window, 'innerHeight');
    Object.defineProperty(window, 'innerHeight', { value: 656, configurable: true });
    Object.defineProperty(visualViewport, 'height', { value: 656 });
    dispatchEvent(new Event('resize'));
    await t.frames();
    Object.defineProperty(window, 'innerHeight', real);
    return a.now().progress;
  });
  expect(seen).toBe(0.5);
  await page.resize(800, 300);
  await page.waitFor(() => Math.abs(a.now().progress - 0.2) < 1e-6);
});

/** Runs in the page: how far the last reading is from the truth, just before each paint. */
function recordLag() {
  const a = watch('#a');
  const probe = document.body.appendChild(document.createElement('div'));
  window.lags = new Map();
  // Resize observers run after every frame callback.
  new ResizeObserver(() => {
    const truth = 1 - t.$('#a').getBoundingClientRect().bottom / 800;
    if (a.now()) lags.set(scrollY, Math.abs(a.now().progress - truth));
  }).observe(probe);
  t.sample(() => (probe.style.width = probe.style.width === '1px' ? '2px' : '1px'));
}

test('progress-a-frame-late: under the wheel', async ({ page }) => {
  await open(page, column, { css: '.lead{height:500px}', script: recordLag });
  for (const turn of [100, 200, 300]) {
    const seen = await page.evaluate(() => lags.size);
    await page.wheel(turn);
    await page.waitFor((seen) => lags.size > seen, seen);
  }
  expect(await page.evaluate(() => Math.max(...lags.values()))).toBeLessThan(0.002);
});

test('progress-a-frame-late: under Lenis, with scrollTick', async ({ page }) => {
  await open(page, column, { css: '.lead{height:500px}', script: recordLag, scripts: [lenis] });
  const lags = await page.evaluate(async () => {
    const lenis = new Lenis({ autoRaf: true });
    lenis.on('scroll', Sightline.scrollTick);
    await new Promise((onComplete) => lenis.scrollTo(600, { duration: 0.6, onComplete }));
    return [...lags.values()];
  });
  expect(lags.length).toBeGreaterThan(3);
  expect(Math.max(...lags)).toBeLessThan(0.002);
});

test('false-direction-or-velocity: a known speed, either way, settles at 0', async ({ page }) => {
  await open(page, column, { css: '#a{height:3000px}' });
  for (const [from, to, sign, vertical] of [
    [1000, 1500, 1, 'down'],
    [1500, 1000, -1, 'up'],
  ]) {
    const calls = await page.evaluate(
      async (from, to) => {
        await t.scroll(from);
        await t.frames(8);
        const a = watch('#a');
        await glide(from, to, 1000);
        await t.until(() => a.now().velocity === 0);
        a.handle.destroy();
        return a.calls;
      },
      from,
      to,
    );
    const speeds = calls.map(({ velocity }) => velocity * sign).filter(Boolean);
    speeds.sort((a, b) => a - b);
    expect(speeds[0]).toBeGreaterThan(0);
    expect(Math.abs(speeds[speeds.length >> 1] - 1000)).toBeLessThan(150);
    expect(calls.at(-1)).toMatchObject({ velocity: 0, direction: { vertical } });
  }
});

test('false-direction-or-velocity: jumps and appended rows are not movement', async ({ page }) => {
  await open(page, column, { css: '#a{height:3000px}' });
  const calls = await page.evaluate(async () => {
    const a = watch('#a');
    await t.frames();
    await t.scroll(3000);
    await t.scroll(1500);
    const count = a.calls.length;
    t.$('#a').style.height = '4000px';
    await t.until(() => a.calls.length > count);
    return a.calls;
  });
  expect(calls.filter(({ velocity }) => velocity)).toEqual([]);
  expect(calls.slice(-3).map(({ direction }) => direction.vertical)).toEqual(['down', 'up', 'up']);
});

test('jump-skips-targets: progress is exactly 1, then 0, with no enter or leave', async ({
  page,
}) => {
  await open(page);
  const calls = await page.evaluate(async () => {
    const a = watch('#a');
    await t.frames();
    await t.scroll(2500);
    await t.scroll(0);
    return a.calls.map(({ type, progress, velocity }) => [type, progress, velocity]);
  });
  expect(calls).toEqual([0, 1, 0].map((progress) => ['progress', progress, 0]));
});

test('no-verdict-until-first-scroll: progress is right on a page opened halfway', async ({
  page,
}) => {
  await open(page, column, {
    css: '#a{scroll-margin:200px} .lead{height:100px;margin-bottom:900px}',
    hash: '#a',
    script: () => Object.assign(window, { a: watch('#a'), passed: watch('.lead') }),
  });
  await page.waitFor(() => a.now().progress === 0.5 && passed.now().progress === 1);
});

test('the-window-is-not-the-scroller: a body that scrolls, and one that only seems to', async ({
  page,
}) => {
  for (const [css, scroller] of [
    ['html,body{height:100%;overflow-x:hidden}', 'body'],
    ['html,body{height:100%} body{overflow-x:hidden}', undefined],
  ]) {
    await open(page, column, { css, script: () => Object.assign(window, { a: watch('#a') }) });
    await page.evaluate((scroller) => t.scroll(600, scroller), scroller);
    expect(await page.evaluate(() => a.now().progress)).toBe(0.25);
  }
});

needs('cdp')('leaks-and-unsafe-teardown: a destroyed element is collected', async ({ page }) => {
  await open(page);
  await page.evaluate(async () => {
    window.kept = watch('.lead');
    const element = t.$('.tail').appendChild(document.createElement('p'));
    await t.scroll(1000);
    const handles = [Sightline.track(element), Sightline.scrub(element, 'fade-up')];
    await t.frames();
    for (const handle of handles) handle.destroy();
    element.remove();
    window.ref = new WeakRef(element);
  });
  await page.waitFor(async () => {
    await t.collect();
    return !ref.deref();
  });
});
