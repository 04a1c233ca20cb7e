import {
  below,
  box,
  describe,
  expect,
  expectPlayed,
  expectReveal,
  expectStill,
  expectWaiting,
  gap,
  needs,
  needsFullEngine,
  open,
  test,
  withExit,
} from './kit';

const slow = { duration: 60_000, easing: 'linear' };
const sides = ['up', 'down', 'left', 'right'];
const presets = [
  ...['fade', 'zoom-in', 'zoom-out', 'blur', 'wipe', 'slide-scale', 'fade-start', 'fade-end'],
  ...['fade-up-left', 'fade-up-right', 'fade-down-left', 'fade-down-right'],
  ...['fade', 'zoom-in', 'zoom-out', 'slide', 'flip'].flatMap((kind) =>
    sides.map((side) => `${kind}-${side}`),
  ),
];
const everyPreset = presets.map((name) => box(name, `data-reveal="${name}"`, '')).join('');

describe('start-pose-widens-the-page', () => {
  /** The scrollable area while waiting, and at points through the animation. */
  async function areas(page, scroller = 'html') {
    return page.evaluate(async (selector) => {
      const area = () => `${t.$(selector).scrollWidth} x ${t.$(selector).scrollHeight}`;
      const seen = [area()];
      await t.scrollTo(t.$$('.box').at(-1), 'end');
      for (const share of [0, 0.05, 0.3, 0.6, 0.9]) {
        for (const element of t.$$('.box')) await k.freeze(element, share);
        seen.push(area());
      }
      return [...new Set(seen)];
    }, scroller);
  }
  const defaults = { ...slow, distance: 100 };
  const css = '.box{height:12px}';

  for (const dir of ['ltr', 'rtl']) {
    test(`no preset grows a ${dir} page`, async ({ page }) => {
      await open(page, gap() + everyPreset, { css, defaults, html: `dir="${dir}"` });
      expect(await areas(page)).toHaveLength(1);
    });
  }

  test('nor an inner scroller', async ({ page }) => {
    await open(
      page,
      `<main style="width:400px;height:500px;overflow:auto">${gap()}${everyPreset}</main>`,
      { css, defaults },
    );
    expect(await areas(page, 'main')).toHaveLength(1);
  });

  test('nor a one-screen page', async ({ page }) => {
    await open(page, gap(0.8) + box('a'), { defaults: { ...defaults, initial: 'animate' } });
    expect(await areas(page)).toEqual(['800 x 600']);
  });

  test('the whole travel is used where there is room', async ({ page }) => {
    await open(page, below(box('a', 'data-reveal="fade-left" style="width:200px"')), { defaults });
    await page.evaluate(() => t.scrollTo('#a'));
    expect(
      await page.evaluate(async () => (await k.freeze('#a', 0)).getBoundingClientRect().left),
    ).toBeCloseTo(100, 0);
  });
});

describe('self-triggered-flicker', () => {
  const policies = {
    'at the edge': [{}, 2],
    'at a threshold': [{ threshold: 0.5 }, 52],
    'at an exit line': [{ exit: true, offset: 100 }, 102],
  };
  for (const [name, [options, depth]] of Object.entries(policies)) {
    test(name, async ({ page }) => {
      if (options.exit) needsFullEngine('`exit` or `reset`');
      const row = ['fade-up', 'zoom-in', 'slide-up', 'flip-up'].map((id) =>
        box(id, `data-reveal="${id}"`),
      );
      await open(page, below(`<div style="display:flex">${row.join('')}</div>`), {
        css: '.box{flex:1}',
        defaults: { once: false, distance: 100, duration: 100, ...options },
      });
      await page.evaluate((px) => k.peek('#fade-up', px), depth);
      await expectPlayed(page, '.box');
      await page.evaluate(() => t.frames(15));
      const events = await page.evaluate(() =>
        t.$$('.box').map((element) => t.events(element).join()),
      );
      expect(events).toEqual(Array(4).fill('enter,start,finish'));
    });
  }

  test('an exit does not bring the element back in', async ({ page }) => {
    needsFullEngine('`exit` or `reset`');
    await open(page, below(box('a', 'data-reveal="fade-down"')), {
      defaults: { once: false, exit: true, offset: 100, distance: 100, duration: 100 },
    });
    await expectReveal(page, '#a');
    await page.evaluate(() => k.peek('#a', 60));
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.frames(15));
    expect(await page.evaluate(() => t.events('#a').join())).toBe('enter,start,finish,leave,reset');
  });
});

describe('anchor-lands-off-target', () => {
  const body = `<a href="#a">Go</a>${below(box('a', '', '<h2 id="title">Title</h2>'))}${box('b')}`;
  const options = { css: 'h2{margin:0}', defaults: { distance: 100 } };

  test('by a link', async ({ page }) => {
    await open(page, body, options);
    await expectWaiting(page, '#a');
    await page.evaluate(() => {
      window.tops = t.sample(() => scrollY && Math.round(t.$('#a').getBoundingClientRect().top));
    });
    await page.click('a');
    await expectStill(page, '#a');
    expect(await page.evaluate('[...new Set(tops.stop())]')).toEqual([0]);
    await expectReveal(page, '#b');
  });

  test('by the address, to something inside the target, and after a reload', async ({ page }) => {
    await open(page, body, { ...options, hash: '#title' });
    await expectStill(page, '#a');
    const top = () => page.evaluate(() => Math.round(t.$('#a').getBoundingClientRect().top));
    expect(await top()).toBe(0);
    await page.reload();
    await expectStill(page, '#a');
    expect(await top()).toBe(0);
  });
});

describe('leftover-transform', () => {
  test('every preset ends on the styles of a page without the library', async ({ page }) => {
    await open(page, below(everyPreset), {
      css: '.box{height:12px;margin:0 200px;opacity:.8}',
      script: '',
    });
    const snapshot = () =>
      page.evaluate(() =>
        t
          .$$('.box')
          .map((e) => JSON.stringify([k.styles(e), e.className, e.getAttribute('style')])),
      );
    const plain = await snapshot();
    await page.evaluate((options) => void Sightline.scan(document, options), {
      duration: 40,
      threshold: 0.1,
    });
    await expectWaiting(page, '.box');
    await page.evaluate(() => t.scrollTo('#fade-left'));
    await expectPlayed(page, '.box');
    expect(await snapshot()).toEqual(plain);
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });

  test('a fixed child belongs to the viewport, before and after', async ({ page }) => {
    await open(page, below(box('a', '', '<nav style="position:fixed;top:7px">Menu</nav>')));
    const top = () => page.evaluate(() => t.$('nav').getBoundingClientRect().top);
    expect(await top()).toBe(7);
    await expectReveal(page, '#a');
    expect(await top()).toBe(7);
  });
});

test('hover-transition-hijacked', async ({ page }) => {
  await open(page, below(box('a')), {
    css: '#a{transition:transform 50ms,opacity 5s} #a:hover{transform:translateY(-4px)}',
    defaults: { delay: 100 },
  });
  await page.evaluate(() => {
    window.transitions = t.sample(() => getComputedStyle(t.$('#a')).transition);
    window.started = [];
    t.$('#a').addEventListener('transitionrun', (event) => started.push(event.propertyName));
  });
  await expectReveal(page, '#a');
  await page.hover('#a');
  await page.waitFor(() => getComputedStyle(t.$('#a')).transform === 'matrix(1, 0, 0, 1, 0, -4)');
  expect(await page.evaluate('[new Set(transitions.stop()).size, started]')).toEqual([
    1,
    ['transform'],
  ]);
});

describe('author-transform-overwritten', () => {
  const own = {
    transform: 'left:50%;transform:translate(-50%,0) rotate(3deg)',
    'translate and rotate': 'left:50%;translate:-50% 0;rotate:3deg',
  };
  for (const [name, style] of Object.entries(own)) {
    test(`adds to ${name}`, async ({ page }) => {
      await open(page, below(box('a', `style="position:relative;width:200px;${style}"`)), {
        defaults: { ...slow, distance: 40 },
      });
      const [rest, half] = await page.evaluate(async () => {
        const place = () => {
          const { left, top, width } = t.$('#a').getBoundingClientRect();
          return { left, top: top + scrollY, width };
        };
        const waiting = place();
        await t.scrollTo('#a');
        await k.freeze('#a', 0.5);
        return [waiting, place()];
      });
      expect(Math.abs(half.left - rest.left)).toBeLessThan(2);
      expect(half.width).toBeCloseTo(rest.width, 0);
      expect(half.top - rest.top).toBeCloseTo(20, 0);
    });
  }

  test('senses the transformed box', async ({ page }) => {
    await open(page, below(box('a', 'style="transform:translateY(300px)"')));
    await page.evaluate(() => k.peek('#a', -20));
    await expectWaiting(page, '#a');
    await page.evaluate(() => k.peek('#a', 20));
    await expectPlayed(page, '#a');
  });

  test("leaves the author's own animation running", async ({ page }) => {
    await open(page, below(box('a')), {
      css: '#a{animation:sway 1s infinite} @keyframes sway{to{rotate:1deg}}',
    });
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.scrollTo('#a'));
    await page.waitFor(() => t.state('#a') === 'shown');
    expect(
      await page.evaluate(() =>
        t
          .$('#a')
          .getAnimations()
          .map((a) => [a.animationName, a.playState]),
      ),
    ).toEqual([['sway', 'running']]);
  });
});

describe('clicks-blocked-or-stolen', () => {
  const button = '<button onclick="window.clicked = true">Menu</button>';
  const paused = (effect) =>
    `window.handle = Sightline.reveal('#a', ${JSON.stringify({ effect, duration: 40, initial: 'animate' })}); handle.pause()`;

  test('a transparent block lets clicks through, and takes them once shown', async ({ page }) => {
    needsFullEngine('`pause()`');
    await open(page, button + box('a', 'style="position:absolute;inset:0"'), {
      script: paused('fade'),
    });
    await expectWaiting(page, '#a');
    await page.click('button');
    await page.waitFor('window.clicked');
    await page.evaluate('handle.resume()');
    await expectPlayed(page, '#a');
    expect(await page.evaluate(() => document.elementFromPoint(10, 10).id)).toBe('a');
  });

  test('a colour-only effect is visible and clickable before its trigger', async ({ page }) => {
    needsFullEngine('keyframes as an effect');
    await open(page, box('a', 'onclick="window.clicked = true"'), {
      script: paused({ from: { backgroundColor: 'red' } }),
    });
    expect(await page.evaluate(() => [t.state('#a'), t.opacity('#a')])).toEqual(['hidden', 1]);
    await page.click('#a');
    await page.waitFor('window.clicked');
    await page.evaluate('handle.resume()');
    await expectPlayed(page, '#a');
  });

  test('a half-faded element is clickable', async ({ page }) => {
    await open(page, box('a', '', button), { defaults: { ...slow, initial: 'animate' } });
    await page.evaluate(() => k.freeze('#a', 0.5));
    await page.click('button');
    await page.waitFor('window.clicked');
  });
});

describe('shown-hidden-shown-flash', () => {
  const starts = {
    'by default': {},
    'short of its trigger line': { offset: 200, threshold: 1 },
    'when it repeats': { once: false, offset: 200, ...withExit },
  };
  for (const [name, defaults] of Object.entries(starts)) {
    test(`painted content is never hidden, ${name}`, async ({ page }) => {
      await open(page, box('top') + gap(0.75) + box('edge') + below(box('a')), { script: '' });
      const lowest = await page.evaluate(async (options) => {
        const opacity = t.sample(() => Math.min(t.opacity('#top'), t.opacity('#edge')));
        Sightline.scan(document, { duration: 40, ...options });
        await t.frames(8);
        return Math.min(...opacity.stop());
      }, defaults);
      expect(lowest).toBe(1);
      await expectReveal(page, '#a');
    });
  }

  test('new content is never painted before it is hidden', async ({ page }) => {
    await open(page, '<main></main>', { defaults: { delay: 100 } });
    const first = await page.evaluate(async (html) => {
      t.$('main').innerHTML = html;
      await new Promise(requestAnimationFrame);
      return t.opacity('#a');
    }, box('a'));
    expect(first).toBe(0);
    await expectPlayed(page, '#a');
  });
});

describe('hero-fade-harms-lcp', () => {
  const hero = `<h1 id="hero" data-reveal>The main heading</h1>${below(box('a'))}`;

  needs({ webkit: 'WebKitGTK reports no largest-contentful-paint' })(
    'the painted heading counts',
    async ({ page }) => {
      await open(page, hero, {
        script: 't.frames().then(() => Sightline.scan(document, { duration: 40 }))',
      });
      const largest = await page.evaluate(
        () =>
          new Promise((resolve) =>
            new PerformanceObserver((list) => resolve(list.getEntries().at(-1).element.id)).observe(
              { type: 'largest-contentful-paint', buffered: true },
            ),
          ),
      );
      expect(largest).toBe('hero');
      await expectReveal(page, '#a');
      await expectStill(page, '#hero');
    },
  );

  test('a movement-only entrance is opaque throughout and moves nothing else', async ({ page }) => {
    needsFullEngine('keyframes as an effect');
    await open(page, hero, {
      script: () => {
        Sightline.reveal('#hero', {
          effect: { from: { transform: 'translateY(20px)' } },
          initial: 'animate',
          duration: 100,
        });
        window.seen = t.sample(() => `${t.opacity('#hero')} ${t.$('#a').offsetTop}`);
      },
    });
    await expectPlayed(page, '#hero');
    expect(await page.evaluate('[...new Set(seen.stop())]')).toEqual([
      expect.stringMatching(/^1 /),
    ]);
  });
});

test('waiting-pose-is-visible', async ({ page }) => {
  needsFullEngine('`pause()`');
  const options = {
    css: '.box{height:12px;margin:0 200px} html{scrollbar-width:none}',
    script: '',
  };
  await open(page, everyPreset, options);
  const boxes = () =>
    page.evaluate(() => t.$$('.box').map((element) => element.getBoundingClientRect()));
  const resting = await boxes();
  await page.evaluate(async (timing) => {
    window.handles = t
      .$$('.box')
      .map((e) => Sightline.reveal(e, { ...timing, effect: e.id, initial: 'animate' }));
    for (const handle of handles) handle.pause();
    await t.frames();
  }, slow);
  expect(await boxes()).toEqual(resting);
  const waiting = await page.screenshot();

  const halfway = await page.evaluate(async () => {
    for (const handle of handles) handle.resume();
    for (const element of t.$$('.box')) await k.freeze(element, 0.5);
    return t.$$('.box').map((element) => t.opacity(element).toFixed(1));
  });
  expect(halfway).toEqual(presets.map(() => '0.5'));

  await open(page, '', options);
  expect(Buffer.compare(waiting, await page.screenshot()), 'differs from an empty page').toBe(0);
});
