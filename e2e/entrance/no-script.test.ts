import { engine, expect, needs, type Page, test } from '../harness';
import { link, open, rendered } from './kit';

const hero = `<h1 id="a" ${rendered()}>The heading <a id="link" href="#x">and a link</a></h1>`;
const opacity = (page: Page, id = '#a') => page.evaluate((id) => t.opacity(id), id);

test('it plays from the first frame, and leaves no trace', async ({ page }) => {
  const read = () => {
    const { opacity, transform, translate, filter, clipPath } = getComputedStyle(t.$('#a'));
    return [opacity, transform, translate, filter, clipPath, timed().length];
  };
  await open(page, hero, { script: `window.first = t.opacity('#a')` });
  expect(await page.evaluate('first')).toBeCloseTo(0.01);
  await page.evaluate('seek(50_000)');
  expect(await opacity(page)).toBeCloseTo(0.5, 1);
  await page.evaluate('seek(100_000)');
  expect(await page.evaluate(read)).toEqual(['1', 'none', 'none', 'none', 'none', 0]);
});

test('what holds the target of the hash is simply there', async ({ page }) => {
  await open(page, `${hero}<p id="b" ${rendered()}><b id="target">Text</b></p>`, {
    hash: '#target',
  });
  expect(await opacity(page, '#b')).toBe(1);
  expect(await opacity(page)).toBeLessThan(0.5);
});

needs({ webkit: 'its window never has focus, so :focus-within matches nothing' })(
  'focus ends the play, and a later blur does not start it again',
  async ({ page }) => {
    await open(page, hero);
    expect(await opacity(page)).toBeLessThan(0.5);
    await page.evaluate(() => t.$('#link').focus());
    expect(await opacity(page)).toBe(1);
    await page.evaluate(() => t.$('#link').blur());
    await page.evaluate('seek(100_000)');
    const opacities = await page.evaluate(async () => {
      const film = t.sample(() => t.opacity('#a'));
      for (const action of ['focus', 'blur']) {
        t.$('#link')[action]();
        await t.frames();
      }
      return film.stop();
    });
    expect(new Set(opacities)).toEqual(new Set([1]));
  },
);

needs('reducedMotion')('with reduced motion it is simply there', async ({ page }) => {
  await page.reducedMotion();
  await open(page, hero, { script: `window.first = [t.opacity('#a'), timed().length]` });
  expect(await page.evaluate('first')).toEqual([1, 0]);
  await page.reducedMotion(false);
  await page.reload();
  expect(await opacity(page)).toBeLessThan(0.5);
});

needs('printMedia')('printing shows it, and nothing plays again afterwards', async ({ page }) => {
  await open(page, hero);
  expect(await opacity(page)).toBeLessThan(0.5);
  await page.printMedia();
  expect(await opacity(page)).toBe(1);
  await page.printMedia(false);
  await page.evaluate('seek(100_000)');
  await page.printMedia();
  await page.evaluate('t.frames()');
  await page.printMedia(false);
  expect(await opacity(page)).toBe(1);
});

test('an animation of the page’s own runs untouched', async ({ page }) => {
  await open(page, hero, {
    css: 'h1 { animation: own 1000s linear } @keyframes own { from, to { translate: 7px } }',
  });
  await page.evaluate('seek(50_000)');
  expect(await page.evaluate(() => t.$('#a').getBoundingClientRect().x)).toBe(7);
  // The fade beside it needs `revert-layer` in keyframes.
  expect(await opacity(page)).toBeCloseTo(engine === 'firefox' ? 1 : 0.5, 1);
});

test('a fade traps no fixed descendant', async ({ page }) => {
  await open(page, `<main ${rendered({ effect: 'fade' })}><nav id="a">Menu</nav></main>`, {
    css: 'main { margin: 100px } nav { position: fixed; left: 0 }',
  });
  expect(await opacity(page)).toBeLessThan(0.5);
  expect(await page.evaluate(() => t.$('#a').getBoundingClientRect().x)).toBe(0);
});

test.for(['ltr', 'rtl'])('nothing widens the page or a scroller: %s', async (dir, { page }) => {
  const names =
    'fade-left fade-right fade-start slide-left slide-right zoom-out zoom-out-left zoom-in-left zoom-in-right flip-up flip-left';
  const effects = [...names.split(' '), { x: 300 }, { rotate: 20 }, { scale: 3 }];
  const rows = ['', 'gutter'].flatMap((kind) =>
    ['linear', 'ease-in-out-back'].flatMap((easing) =>
      effects.map((effect) => `<p class="${kind}" ${rendered({ effect, easing })}>Text</p>`),
    ),
  );
  await open(page, `<div id="scroller">${rows.join('')}</div>${rows.join('')}`, {
    html: `dir="${dir}"`,
    css: 'p { height: 120px; margin: 0 0 -110px } .gutter { margin: 0 12px } div { overflow: auto; width: 400px; height: 200px }',
  });
  const { count, excesses } = await page.evaluate(async () => {
    const count = timed().length;
    const excesses = [];
    for (const time of [0, 15_000, 30_000, 55_000, 70_000, 85_000]) {
      await seek(time);
      for (const it of [document.documentElement, t.$('#scroller')])
        excesses.push(it.scrollWidth - it.clientWidth);
    }
    return { count, excesses };
  });
  expect(count).toBeGreaterThan(rows.length * 2);
  expect(excesses).toEqual(Array(12).fill(0));
});

test('travel is kept where it is harmless', async ({ page }) => {
  const row = (id: string, effect: string) => `<p id="${id}" ${rendered({ effect })}>Text</p>`;
  await open(page, row('near', 'fade-right') + row('far', 'fade-left') + row('edge', 'fade-left'), {
    css: '#far { width: 50% }',
  });
  const starts = await page.evaluate(() => {
    for (const animation of timed()) animation.currentTime = 0;
    return t.$$('p').map((it) => Math.round(it.getBoundingClientRect().x));
  });
  // Only Chromium lets the stylesheet measure the room on the far side.
  expect(starts).toEqual([-24, engine === 'chromium' ? 24 : 0, 0]);
});

needs({
  firefox: 'a stylesheet cannot measure there',
  webkit: 'a stylesheet cannot measure there',
})(
  'a page of one screen gains no scrollbar, and a longer one keeps all its travel',
  async ({ page }) => {
    const body = `
    <h1 id="top" ${rendered()}>Heading</h1>
    <p id="near" ${rendered({ effect: { opacity: 0, y: 40 } })}>10 px of room</p>
    <p id="zoom" ${rendered({ effect: 'zoom-out' })}>No room</p>
    <p id="foot" ${rendered()}>No room</p>`;
    const css = `
    * { margin: 0 } p { position: absolute; width: 100px; height: 50px; left: 300px; bottom: 0 }
    #near { bottom: 10px }`;
    const starts = () =>
      page.evaluate(async () => {
        await t.frames();
        for (const animation of timed()) animation.currentTime = 0;
        const travel = (it) => Math.round(it.getBoundingClientRect().y - it.offsetTop);
        const { scrollHeight, clientWidth } = document.documentElement;
        return [scrollHeight, clientWidth, ...t.$$('[id]').map(travel)];
      });
    await page.showScrollbars();
    await open(page, body, { css });
    expect(await starts()).toEqual([600, 800, 24, 10, 0, 0]);
    await open(page, body, { css: `${css} body { height: 2000px }` });
    expect(await starts()).toEqual([2000, 785, 24, 40, -5, 24]);
  },
);

test('what a scroller already has below its fold keeps its travel', async ({ page }) => {
  await open(page, `<main><p id="a" ${rendered()}>Text</p></main>`, {
    css: 'main { height: 100vh; overflow: auto } p { margin: 300px 0 900px; height: 400px }',
  });
  const start = await page.evaluate(async () => {
    await t.frames();
    for (const animation of timed()) animation.currentTime = 0;
    return Math.round(t.$('#a').getBoundingClientRect().y);
  });
  expect(start).toBe(324);
});

test('under a strict style policy it plays with the defaults', async ({ page }) => {
  await open(page, `<h1 id="a" ${rendered({ effect: 'zoom-in' })}>Heading</h1>`, {
    headers: { 'content-security-policy': "style-src 'self'" },
  });
  // It may be over already, so it is displayed afresh.
  const start = await page.evaluate(async () => {
    t.$('#a').hidden = true;
    timed();
    t.$('#a').hidden = false;
    for (const animation of timed()) {
      animation.pause();
      animation.currentTime = 0;
    }
    await t.frames();
    const { duration } = timed()[0].effect.getTiming();
    const { top } = t.$('#a').getBoundingClientRect();
    return [duration, Math.round(top - t.$('#a').offsetTop), t.opacity('#a') < 0.02];
  });
  expect(start).toEqual([600, 24, true]);
  for (const error of await page.errors()) expect(error).toMatch(/Content.Security.Policy/);
});

test('prehide.css holds the other elements, and not these', async ({ page }) => {
  const slow =
    'data-reveal-initial="load" style="--reveal-duration: 100s; --reveal-easing: linear"';
  await open(
    page,
    `<p data-reveal ${slow}>One</p><div data-reveal-group ${slow}><p>Two</p></div><p data-reveal>Held</p>`,
    { head: link(page) + link(page, 'prehide.css'), css: ':root { --reveal-prehide: 1000s }' },
  );
  await page.evaluate('seek(50_000)');
  const opacities = await page.evaluate(() => t.$$('p').map((it) => +t.opacity(it).toFixed(1)));
  expect(opacities).toEqual([0.5, 0.5, 0]);
});

needs({ webkit: 'WebKitGTK reports no largest-contentful-paint' })(
  'the hero is the largest contentful paint, at the first paint',
  async ({ page }) => {
    await open(page, `${hero}<p>Small print</p>`);
    const [id, lag] = await page.evaluate(
      () =>
        new Promise((resolve) => {
          new PerformanceObserver(async (list) => {
            const { element, startTime } = list.getEntries().at(-1);
            const first = await t.until(
              () => performance.getEntriesByName('first-contentful-paint')[0],
            );
            resolve([element.id, startTime - first.startTime]);
          }).observe({ type: 'largest-contentful-paint', buffered: true });
        }),
    );
    expect(id).toBe('a');
    expect(lag).toBeLessThan(20);
    expect(await opacity(page)).toBeLessThan(0.5);
  },
);
