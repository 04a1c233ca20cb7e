import { describe, expect, needs, test } from '../harness';
import { column, open } from './stage';

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 2));

/** Runs in the page. `gauge()` follows a target in one way, and returns a function that reads it. */
function helpers(way) {
  if (way === 'sensor') window.ViewTimeline = window.ScrollTimeline = undefined;
  window.gauge = (target, options) => {
    if (way === 'track') {
      const handle = Sightline.track(t.$(target), options);
      return () => handle.reading.progress;
    }
    const probe = document.head.appendChild(document.createElement('meta'));
    probe.style.cssText = 'display:block;position:fixed';
    document.documentElement.append(probe);
    Sightline.scrub(probe, { opacity: [0, 1] }, { subject: t.$(target), ...options });
    return () => +getComputedStyle(probe).opacity;
  };
  /** For each gauge, what it reads at each offset. */
  window.readAt = async (gauges, offsets, scroller) => {
    const seen = gauges.map(() => []);
    for (const offset of offsets) {
      await t.scroll(offset, scroller);
      await t.frames(1);
      for (const [index, read] of gauges.entries()) seen[index].push(read());
    }
    return seen;
  };
  window.settlesAt = (read, value) => t.until(() => Math.abs(read() - value) < 0.005);
}

const fullHeight = 'html,body,#app{height:100%}';
const hasTimelines = needs({ firefox: 'it has no ViewTimeline or ScrollTimeline' });

// All three are held to the same figures, and so to within 0.01 of each other.
for (const [way, it] of [
  ['track', test],
  ['native', hasTimelines],
  ['sensor', test],
] as const) {
  const stage = (page, body = column, css = '') =>
    open(page, body, { css, scripts: [`(${helpers})('${way}')`] });

  describe(way, () => {
    it('scroll runs from end to end of the page, whatever the element', async ({ page }) => {
      await stage(
        page,
        `<nav></nav><p hidden></p><div id="app">${column}</div>`,
        `${fullHeight} nav{position:fixed}`,
      );
      const seen = await page.evaluate(() => {
        const whole = ['html', 'body', 'nav', 'p', '#a'].map((at) =>
          gauge(at, { range: 'scroll' }),
        );
        const part = gauge('html', { range: ['scroll 50px', 'scroll 50%'] });
        return readAt([part, ...whole], [0, 650, 2600]);
      });
      expect(seen).toEqual([near([0, 0.48, 1]), ...Array(5).fill(near([0, 0.25, 1]))]);
    });

    it('scroll is 0 with nothing to scroll, and follows content and window', async ({ page }) => {
      await stage(
        page,
        '<div id="app"><x-route><main></main></x-route></div>',
        `${fullHeight} main{height:400px}`,
      );
      const seen = await page.evaluate(async () => {
        window.read = gauge('html', { range: 'scroll' });
        const [[short]] = await readAt([read], [0]);
        t.$('main').style.height = '1600px';
        const [[grown]] = await readAt([read], [500]);
        // Let the scrolling end, so that only the new size can be what is noticed.
        await t.frames(12);
        t.$('main').style.height = '2600px';
        await settlesAt(read, 0.25);
        return [short, grown];
      });
      expect(seen).toEqual(near([0, 0.5]));
      await page.resize(800, 350);
      await page.evaluate(async () => {
        await settlesAt(read, 500 / 2250);
        t.$('main').style.height = '100px';
        await settlesAt(read, 0);
      });
    });

    it('scroll follows a body that scrolls in place of the page', async ({ page }) => {
      await stage(
        page,
        `<nav></nav>${column}`,
        'html,body{height:100%;overflow-x:hidden} nav{position:fixed}',
      );
      const seen = await page.evaluate(() => {
        const gauges = ['html', 'body', 'nav'].map((at) => gauge(at, { range: 'scroll' }));
        return readAt(gauges, [650, 2600], 'body');
      });
      expect(seen).toEqual(Array(3).fill(near([0.25, 1])));
    });

    it('a pair of edges means what it does in CSS', async ({ page }) => {
      await stage(page);
      /** Each range, and the scroll offsets that it runs between. */
      const ranges = [
        [['entry 0%', 'cover 50%'], 400, 800],
        [['entry 50%', 'exit 50%'], 500, 1100],
        [['contain', 'exit'], 600, 1200],
        [['25%', 'contain 100px'], 600, 700],
        [['cover -25%', 'cover 150%'], 200, 1600],
        [['entry -300px', 'exit 1400px'], 100, 2400],
        ['exit-crossing', 1000, 1200],
      ] as const;
      const offsets = [0, 300, 650, 1050, 1400, 2200];
      const seen = await page.evaluate(
        (ranges, offsets) =>
          readAt(
            ranges.map(([range]) => gauge('#a', { range })),
            offsets,
          ),
        ranges,
        offsets,
      );
      expect(seen).toEqual(
        ranges.map(([, from, to]) =>
          near(offsets.map((offset) => Math.min(1, Math.max(0, (offset - from) / (to - from))))),
        ),
      );
    });

    it('a range that its element makes empty or backwards happens at once', async ({ page }) => {
      await stage(
        page,
        `<div id="b"></div>${column}`,
        '#a{height:900px} #b{position:absolute;top:1000px;width:9px}',
      );
      const seen = await page.evaluate(() => {
        const backwards = gauge('#a', { range: ['entry 100%', 'cover 25%'] });
        return readAt([backwards, gauge('#b', { range: 'entry' })], [300, 900, 1100]);
      });
      expect(seen).toEqual([near([0, 0, 1]), near([0, 1, 1])]);
    });

    it('clamp starts a hero at 0 and ends a footer at 1, as sizes change', async ({ page }) => {
      await stage(
        page,
        '<div id="app"><header></header><main></main><footer></footer></div>',
        `${fullHeight} header{height:500px} main{height:1900px} footer{height:200px}`,
      );
      const seen = await page.evaluate(() => {
        const clamped = (target, range) => gauge(target, { range, clamp: true });
        window.footer = clamped('footer');
        const gauges = [
          clamped('header'),
          footer,
          clamped('footer', ['entry 50%', 'cover 50%']),
          clamped('header', 'entry'),
          clamped('footer', 'exit'),
          gauge('footer'),
        ];
        return readAt(gauges, [0, 250, 2000, 1950]);
      });
      expect(seen).toEqual(
        [
          [0, 0.5, 1, 1],
          [0, 0, 1, 0.75],
          [0, 0, 1, 0.5],
          [1, 1, 1, 1],
          [0, 0, 0, 0],
          [0, 0, 0.25, 0.1875],
        ].map(near),
      );
      await page.evaluate(async () => {
        await t.frames(12);
        t.$('#app').insertAdjacentHTML('beforeend', '<div style="height:100px"></div>');
        await settlesAt(footer, 0.5);
      });
      await page.resize(800, 480);
      await page.evaluate(() => settlesAt(footer, 0.1));
    });

    it('all three hold in inner, reversed and right-to-left scrollers', async ({ page }) => {
      await stage(
        page,
        '<div id="s"><header></header><main></main><footer></footer></div><div class="tail"></div>',
        `#s{display:flex;width:300px;height:300px;margin:90px;overflow:auto;border:20px solid;scrollbar-width:none}
        header,footer{flex:0 0 200px} main{flex:0 0 900px}`,
      );
      for (const [style, axis, sign] of [
        ['flex-direction:column', 'y', 1],
        ['flex-direction:column-reverse', 'y', -1],
        ['direction:ltr', 'x', 1],
        ['direction:rtl', 'x', -1],
      ] as const) {
        const seen = await page.evaluate(
          (style, axis, sign) => {
            t.$('#s').style.cssText = style;
            const gauges = [
              gauge('footer', { axis, range: 'scroll' }),
              gauge('html', { axis, range: 'scroll', root: '#s' }),
              gauge('header', { axis, clamp: true }),
              gauge('footer', { axis, clamp: true }),
              gauge('footer', { axis, range: ['entry 0%', 'cover 50%'] }),
            ];
            const offsets = [50, 950].map((by) => ({ [axis === 'x' ? 'left' : 'top']: sign * by }));
            return readAt(gauges, offsets, '#s');
          },
          style,
          axis,
          sign,
        );
        const expected = [
          [0.05, 0.95],
          [0.05, 0.95],
          [0.25, 1],
          [0, 0.75],
          [0, 0.6],
        ];
        expect(seen, style).toEqual(expected.map(near));
      }
    });

    it('holds on a right-to-left page, and after a shift that resizes nothing', async ({
      page,
    }) => {
      await stage(
        page,
        '<header></header><main></main>',
        'body{display:flex;direction:rtl} header{flex:0 0 400px;height:9px} main{flex:0 0 1400px}',
      );
      const seen = await page.evaluate(async () => {
        const hero = gauge('header', { axis: 'x', clamp: true });
        const seen = await readAt(
          [gauge('html', { axis: 'x', range: 'scroll' }), hero],
          [{ left: 0 }, { left: -100 }],
        );
        await t.frames(12);
        t.$('header').style.marginRight = '400px';
        await t.scroll({ left: -400 });
        await settlesAt(hero, 0.5);
        return seen;
      });
      expect(seen).toEqual([near([0, 0.1]), near([0, 0.25])]);
    });

    if (way === 'track') return;

    it('a sticky subject takes edges and a clamp', async ({ page }) => {
      await stage(
        page,
        '<main><div id="a"></div></main><div class="tail"></div>',
        'main{height:1000px} #a{position:sticky;top:0}',
      );
      const seen = await page.evaluate(() => {
        const range = ['contain 50%', 'exit 50%'];
        return readAt([gauge('#a', { range }), gauge('#a', { clamp: true })], [0, 550, 900]);
      });
      expect(seen).toEqual([near([0, 0.5, 1]), near([0, 0.55, 0.9])]);
    });

    it('a footer that rises ends in place, though its pose lengthens the page', async ({
      page,
    }) => {
      await stage(page, '<div class="tail"></div><div id="a"></div>');
      const seen = await page.evaluate(async () => {
        const frames = { opacity: [0, 1], translate: ['0 120px', '0 0'] };
        const handle = Sightline.scrub(t.$('#a'), frames, { clamp: true });
        const [opacities] = await readAt([() => t.opacity('#a')], [0, 1500, 1600]);
        const isNative = document
          .getAnimations()
          .map(({ timeline }) => timeline !== document.timeline);
        handle.destroy();
        await t.scroll(1500);
        return { opacities, isNative, after: [t.opacity('#a'), document.getAnimations()] };
      });
      expect(seen).toEqual({
        opacities: near([0, 0.5, 1]),
        isNative: [way === 'native'],
        after: [1, []],
      });
    });

    it('leaves the reader where they are, in room that only its pose makes', async ({ page }) => {
      await stage(page, '<div class="tail"></div><div id="a"></div>');
      const seen = await page.evaluate(async () => {
        Sightline.scrub(t.$('#a'), { translate: ['0 0', '0 100px'] }, { clamp: true });
        await readAt([], [0, 1600]);
        await t.until(() => document.documentElement.scrollHeight === 2300);
        await t.scroll(1650);
        document.body.append(document.createElement('div'));
        await t.frames(4);
        return scrollY;
      });
      expect(seen).toBe(1650);
    });

    it('a clamp hides nothing on a page that cannot scroll, until it can', async ({ page }) => {
      await stage(
        page,
        '<header></header><main></main><footer></footer>',
        'header,footer{height:200px}',
      );
      const seen = await page.evaluate(async () => {
        Sightline.scrub(t.$('header'), { opacity: [1, 0] }, { clamp: true });
        Sightline.scrub(t.$('footer'), { opacity: [0, 1] }, { clamp: true });
        await t.frames(3);
        const short = [t.opacity('header'), t.opacity('footer')];
        t.$('main').style.height = '300px';
        await settlesAt(() => t.opacity('footer'), 0);
        t.$('main').style.height = '0';
        await settlesAt(() => t.opacity('footer'), 1);
        return short;
      });
      expect(seen).toEqual([1, 1]);
    });
  });
}

hasTimelines(
  'scroll and clamp run on a ScrollTimeline, and ask for no frames',
  async ({ page }) => {
    await open(page, '<div id="a"></div><main></main>');
    const seen = await page.evaluate(async () => {
      Sightline.scrub(t.$('main'), { opacity: [0, 1] }, { range: 'scroll' });
      Sightline.scrub(t.$('#a'), { opacity: [1, 0] }, { clamp: true });
      await t.frames();
      t.$('main').style.height = '1400px';
      await t.frames(4);
      let frames = 0;
      window.requestAnimationFrame = () => frames++;
      await t.scroll(100);
      await t.frames(1);
      const timelines = document.getAnimations().map(({ timeline }) => timeline.constructor.name);
      return [frames, timelines, [t.opacity('main'), t.opacity('#a')]];
    });
    expect(seen).toEqual([0, ['ScrollTimeline', 'ScrollTimeline'], near([0.1, 0.5])]);
  },
);

test('scroll is always in view, with a velocity, and an equal range restarts nothing', async ({
  page,
}) => {
  await open(page, column, { css: fullHeight });
  const seen = await page.evaluate(async () => {
    const whole = watch('html', { range: 'scroll' });
    const a = watch('#a', { range: ['entry 0%', 'cover 50%'] });
    await glide(1500, 2000, 2000);
    await t.until(() => whole.now().velocity === 0);
    const before = a.calls.length;
    a.handle.update({ range: ['entry 0%', 'cover 50%'] });
    await t.frames(3);
    const afterEqual = a.calls.length - before;
    a.handle.update({ range: ['entry 0%', 'cover 400%'] });
    await t.until(() => a.now().progress === 0.5);
    return {
      afterEqual,
      left: whole.calls.some(({ inView }) => !inView),
      moved: whole.calls.some(({ velocity }) => velocity > 0),
    };
  });
  expect(seen).toEqual({ afterEqual: 0, left: false, moved: true });
});

test('a senseless range gets one warning, and the default', async ({ page }) => {
  await open(page);
  const seen = await page.evaluate(async () => {
    const a = watch('#a', { range: ['exit 0%', 'entry 0%'] });
    Sightline.scrub(t.$('#a'), 'fade', { range: ['entry', 'middle'] });
    await t.scroll(500);
    a.handle.update({ range: ['exit 0%', 'entry 0%'] });
    await t.frames();
    return [a.now().progress, t.opacity('#a')];
  });
  expect(seen).toEqual(near([0.125, 0.5]));
  expect(await page.warnings()).toEqual([
    expect.stringContaining('range ["exit 0%","entry 0%"] on <div#a>'),
    expect.stringContaining('range ["entry","middle"] on <div#a>'),
  ]);
});
