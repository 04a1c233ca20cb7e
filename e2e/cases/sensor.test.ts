import { warned } from '../harness';
import {
  below,
  box,
  describe,
  expect,
  expectPlayed,
  expectReveal,
  expectVisible,
  expectWaiting,
  gap,
  needsFullEngine,
  open,
  scene,
  test,
} from './kit';

describe('margin-ignored-in-iframe', () => {
  for (const origin of ['origin', 'otherOrigin']) {
    test(origin === 'origin' ? 'same origin' : 'across origins', async ({ page }) => {
      needsFullEngine('`rootMargin`');
      const inner = await page.document(
        below(box('a')),
        scene({
          script: async () => {
            Sightline.scan(document, { duration: 40, rootMargin: '0px 0px -100px' });
            const topLevel = Sightline.inView(t.$('#a'), { root: null });
            await t.frames();
            await k.peek('#a', 50);
            await t.until(() => topLevel.inView);
            const short = await k.strays('#a', ['waiting']);
            await k.peek('#a', 150);
            parent.postMessage([...short, ...(await k.strays('#a', ['played']))], '*');
          },
        }),
      );
      await open(page, `<iframe src="${page[origin]}${inner}" width="400" height="400"></iframe>`, {
        scripts: ['onmessage = (event) => { window.strays = event.data; }'],
      });
      expect(await page.waitFor('window.strays')).toEqual([]);
    });
  }
});

describe('margin-defeated-by-inner-clip', () => {
  const list = `<header class="box"></header><main style="height:400px;overflow:auto">
    <div style="height:2000px"></div><div id="a" class="box"></div>${gap()}</main>`;

  for (const options of [
    { scrollMargin: 500 },
    { scrollMargin: 500, rootMargin: 500 },
    { root: 'main', rootMargin: 500 },
  ]) {
    test(JSON.stringify(options), async ({ page }) => {
      if (options.scrollMargin) needsFullEngine('`scrollMargin`');
      if (options.root) needsFullEngine("`inView` options that are not the browser's own values");
      await open(page, list);
      const seen = await page.evaluate(async (given) => {
        const sentinel = Sightline.inView(t.$('#a'), given);
        await t.scroll(1050, 'main');
        await t.until(() => sentinel.reading);
        const early = sentinel.inView;
        await t.scroll(1150, 'main');
        return [early, await t.until(() => sentinel.inView)];
      }, options);
      expect(seen).toEqual([false, true]);
    });
  }

  test("a reveal's offset counts from the scroller that clips it", async ({ page }) => {
    needsFullEngine('`root`');
    await open(page, list, {
      script: () => Sightline.reveal('#a', { duration: 40, root: 'main', offset: 100 }),
    });
    await page.evaluate(() => t.scroll(1650, 'main'));
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.scroll(1750, 'main'));
    await expectPlayed(page, '#a');
  });
});

describe('engines-disagree', () => {
  test('a tenth in view is short of threshold 0.5, and touching reaches 0', async ({ page }) => {
    await open(page, below(box('a')), { defaults: { threshold: 0.5 } });
    const seen = await page.evaluate(async () => {
      const handles = [0, 0.5].map((threshold) => Sightline.inView(t.$('#a'), { threshold }));
      const results = [];
      for (const depth of [-1, 0, 10]) {
        await k.peek('#a', depth);
        results.push(handles.map((handle) => handle.inView));
      }
      return results;
    });
    expect(seen).toEqual([
      [false, false],
      [true, false],
      [true, false],
    ]);
    await expectReveal(page, '#a');
  });

  test('a shape inside an SVG', async ({ page }) => {
    await open(
      page,
      below(
        '<svg width="200" height="100"><g><circle id="a" data-reveal cx="50" cy="50" r="40"/></g></svg>',
      ),
    );
    await expectReveal(page, '#a');
  });
});

test('batched-entries', async ({ page }) => {
  // No page can make the browser batch, so this observer holds entries back as a busy thread does.
  const batching = `window.IntersectionObserver = class extends IntersectionObserver {
    constructor(callback, options) {
      const held = [];
      const flush = () => held.length && callback(held.splice(0), this);
      super((entries) => { held.push(...entries); if (!window.busy) flush(); }, options);
      addEventListener('idle', flush);
    }
  }`;
  await open(page, below(box('a')), { scripts: [batching], defaults: { once: false } });
  await page.evaluate(() => {
    window.seen = Sightline.inView(t.$('#a'));
  });
  await expectReveal(page, '#a');
  const batch = (stops) =>
    page.evaluate(async (tops) => {
      window.busy = true;
      for (const top of tops) await t.scroll(top);
      window.busy = false;
      dispatchEvent(new Event('idle'));
      await t.frames();
      return seen.inView;
    }, stops);
  expect(await batch([0, 1000])).toBe(true);
  await expectPlayed(page, '#a');
  expect(await batch([0, 1000, 0])).toBe(false);
  await expectWaiting(page, '#a');
});

describe('margin-syntax', () => {
  test('numbers, relative units and named sides', async ({ page }) => {
    needsFullEngine('`rootMargin`');
    const margins = [
      -120,
      '-120',
      '0 0 -120px',
      '0 0 -7.5rem 0',
      '-20vh 0',
      '0 0 -20%',
      { bottom: -120 },
    ];
    const row = margins.map((_, index) => `<div id="m${index}" class="box" style="flex:1"></div>`);
    await open(page, below(`<div style="display:flex;margin:0 200px">${row.join('')}</div>`));
    await page.evaluate(async (all) => {
      for (const [index, rootMargin] of all.entries())
        Sightline.reveal(`#m${index}`, { rootMargin, duration: 40 });
      await t.frames();
      await k.peek('#m0', 110);
    }, margins);
    await expectWaiting(page, '.box');
    await page.evaluate(() => k.peek('#m0', 130));
    await expectPlayed(page, '.box');
  });

  for (const rootMargin of ['-60% 0px', '-400px 0px', 'ten pixels']) {
    test(`"${rootMargin}" warns once and still shows`, async ({ page }) => {
      needsFullEngine('`rootMargin`');
      await open(page, below(box('a')), { defaults: { rootMargin } });
      await page.evaluate(() => t.scrollTo('#a'));
      await expectVisible(page, '#a');
      expect(await page.warnings()).toEqual(warned(expect.stringContaining('rootMargin')));
    });
  }
});

describe('intersecting-is-not-seen', () => {
  test('a tile that only passes through does not count', async ({ page }) => {
    needsFullEngine('`dwell`');
    await open(page, `<div id="a" class="box"></div><div id="b" class="box"></div>`);
    const counted = await page.evaluate(async () => {
      const ids = [];
      const onEnter = (element) => ids.push(element.id);
      Sightline.inView(t.$('#b'), { dwell: 500, once: true, onEnter });
      Sightline.inView(t.$('#b'), {
        onEnter: (tile) => {
          tile.style.marginTop = '300vh';
        },
      });
      Sightline.inView(t.$('#a'), { dwell: 550, once: true, onEnter });
      await t.until(() => ids.includes('a'));
      return ids;
    });
    expect(counted).toEqual(['a']);
  });

  test('time in a hidden page does not count', async ({ page }) => {
    needsFullEngine('`dwell`');
    await open(page, '<div id="a" class="box"></div>');
    const seen = await page.evaluate(async () => {
      // Drivers keep their tab in front, so the page is told that it is hidden.
      const hide = (hidden) => {
        Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
        Object.defineProperty(document, 'visibilityState', {
          value: hidden ? 'hidden' : 'visible',
          configurable: true,
        });
        document.dispatchEvent(new Event('visibilitychange'));
      };
      hide(true);
      const handle = Sightline.inView(t.$('#a'), { dwell: 20 });
      await t.frames(8);
      const whileHidden = !!handle.inView;
      hide(false);
      return [whileHidden, await t.until(() => handle.inView)];
    });
    expect(seen).toEqual([false, true]);
  });
});

test('unknown-reported-as-false', async ({ page }) => {
  await open(page, `<div id="hero" class="box"></div>${below('<div id="row" class="box"></div>')}`);
  const seen = await page.evaluate(async () => {
    const calls = [];
    const hero = Sightline.inView(t.$('#hero'));
    const assumed = Sightline.inView(t.$('#hero'), { initialInView: true });
    const row = Sightline.inView(t.$('#row'), {
      onChange: () => calls.push('change'),
      onLeave: () => calls.push('leave'),
    });
    const before = [String(hero.inView), assumed.inView];
    await t.until(() => hero.reading && row.reading);
    return { before, after: [hero.inView, row.inView], calls };
  });
  expect(seen).toEqual({ before: ['undefined', true], after: [true, false], calls: [] });
});
