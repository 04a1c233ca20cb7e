import { describe, expect, needs, test } from '../harness';
import { column, open } from './stage';

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 2));

/** Runs in the page: the opacity of #a at each offset, as it goes from 0 to 1 and moves far. */
async function opacityAt(options, offsets, scroller) {
  const frames = { opacity: [0, 1], translate: ['0 300px', '0 -300px'] };
  const handle = Sightline.scrub(t.$('#a'), frames, options);
  const seen = [];
  for (const offset of offsets) {
    await t.scroll(offset, scroller);
    await t.frames(1);
    seen.push(t.opacity('#a'));
  }
  handle.destroy();
  return seen;
}

// Both ways are held to the same figures, and so to within 0.01 of each other.
const ways = [
  ['native', needs({ firefox: 'it has no ViewTimeline' }), ''],
  ['fallback', test, 'delete window.ViewTimeline'],
] as const;

for (const [way, it, setUp] of ways) {
  const stage = (page, body = column, css = '') => open(page, body, { css, scripts: [setUp] });

  describe(way, () => {
    it('follows each range, whatever it does to its own box', async ({ page }) => {
      await stage(page, column, 'html{scroll-padding:80px}');
      const at = (range) => page.evaluate(opacityAt, { range }, [450, 700, 1150]);
      expect(await at(undefined)).toEqual(near([0.0625, 0.375, 0.9375]));
      expect(await at('entry')).toEqual(near([0.25, 1, 1]));
      expect(await at('contain')).toEqual(near([0, 0.25, 1]));
      expect(await at('exit')).toEqual(near([0, 0, 0.75]));
    });

    it('follows inner, reversed and right-to-left scrollers', async ({ page }) => {
      await stage(
        page,
        `<div id="s">${column}</div>`,
        `body{position:relative;margin:90px} #s{display:flex;width:300px;height:300px;overflow:auto;border:20px solid;scrollbar-width:none}
        .lead,.tail{flex:0 0 1000px;height:auto} #a{flex:0 0 200px;height:auto}`,
      );
      for (const [style, axis, sign] of [
        ['flex-direction:column', 'y', 1],
        ['flex-direction:column-reverse', 'y', -1],
        ['direction:rtl', 'x', -1],
      ]) {
        await page.evaluate((style) => (t.$('#s').style.cssText = style), style);
        const offsets = [825, 1075].map((by) => ({ [axis === 'x' ? 'left' : 'top']: sign * by }));
        const seen = await page.evaluate(opacityAt, { axis }, offsets, '#s');
        expect(seen, style).toEqual(near([0.25, 0.75]));
      }
    });

    it("adds a preset to the author's transform, and leaves no trace", async ({ page }) => {
      await stage(page, column, '#a{transform:translateX(-40px);opacity:.8}');
      const seen = await page.evaluate(async () => {
        const look = () => [getComputedStyle(t.$('#a')).transform, t.opacity('#a')];
        const handle = Sightline.scrub(t.$('#a'), 'fade-up', { distance: 100 });
        await t.scroll(500);
        await t.frames(1);
        const half = look();
        const native = document.getAnimations()[0].timeline !== document.timeline;
        handle.destroy();
        await t.scroll(520);
        return { half, native, after: [...look(), t.$('#a').outerHTML, document.getAnimations()] };
      });
      expect(seen).toEqual({
        half: ['matrix(1, 0, 0, 1, -40, 50)', expect.closeTo(0.4, 2)],
        native: way === 'native',
        after: ['matrix(1, 0, 0, 1, -40, 0)', 0.8, '<div id="a"></div>', []],
      });
    });

    it('blends a background through sections, and fills a reading bar', async ({ page }) => {
      await stage(
        page,
        '<div id="bar"></div><main><section></section><section></section><section></section></main>',
        'body{background:rgb(200,0,0)} section{height:1000px} #bar{position:fixed;top:0;width:100px;height:4px}',
      );
      const seen = await page.evaluate(async () => {
        const [, second, third] = t.$$('section');
        const blend = (subject, backgroundColor) =>
          Sightline.scrub(document.body, { to: { backgroundColor } }, { subject, range: 'entry' });
        blend(second, 'rgb(0,200,0)');
        blend(third, 'rgb(0,0,200)');
        Sightline.scrub(
          t.$('#bar'),
          { scale: ['0 1', '1'] },
          { subject: 'main', range: 'contain' },
        );
        const seen = [];
        for (const top of [0, 700, 1700, 2400]) {
          await t.scroll(top);
          await t.frames(1);
          const width = Math.round(t.$('#bar').getBoundingClientRect().width);
          seen.push(`${getComputedStyle(document.body).backgroundColor} ${width}`);
        }
        return seen;
      });
      expect(seen).toEqual([
        'rgb(200, 0, 0) 0',
        'rgb(100, 100, 0) 29',
        'rgb(0, 100, 100) 71',
        'rgb(0, 0, 200) 100',
      ]);
    });

    it('brings a pose in like a preset, and takes x and y in keyframes', async ({ page }) => {
      await stage(page, column, '#a{width:700px}');
      const look = (effect) =>
        page.evaluate(async (effect) => {
          const handle = Sightline.scrub(t.$('#a'), effect);
          await t.scroll(500);
          await t.frames(1);
          const { x, y } = t.$('#a').getBoundingClientRect();
          const seen = [x, y - 500, t.opacity('#a')];
          handle.destroy();
          return seen;
        }, effect);
      expect(await look({ opacity: 0, y: 40 })).toEqual(near([0, 20, 0.5]));
      const room = await page.evaluate(() => document.documentElement.clientWidth - 700);
      expect((await look({ x: 300 }))[0]).toBeCloseTo(room / 2, -0.5);
      expect(await look({ x: [0, 80], y: [0, '40%'] })).toEqual(near([10, 10, 1]));
      expect(await look({ to: { y: -80 } })).toEqual(near([0, -10, 1]));
      expect(await look({ opacity: 0 })).toEqual(near([0, 0, 0.125]));
    });

    it('never widens the page, and hides nothing where there is no scrolling', async ({ page }) => {
      await stage(page);
      const seen = await page.evaluate(async () => {
        const { documentElement: root } = document;
        Sightline.scrub(t.$('#a'), 'fade-left', { distance: 200 });
        await t.scroll(450);
        const extra = root.scrollWidth - root.clientWidth;
        t.$('.lead').remove();
        t.$('.tail').remove();
        await t.frames(3);
        return [extra, t.opacity('#a')];
      });
      expect(seen).toEqual([0, 1]);
    });
  });
}

needs({ firefox: 'it has no ViewTimeline' })(
  'natively, scrolling runs no script',
  async ({ page }) => {
    await open(page);
    const asked = await page.evaluate(async () => {
      const asked = [];
      window.requestAnimationFrame = () => asked.push('frame');
      document.addEventListener = (type) => asked.push(type);
      Sightline.scrub(t.$('#a'), 'fade');
      await t.scroll(500);
      await t.frames(1);
      return [...asked, t.opacity('#a')];
    });
    expect(asked).toEqual(near([0.5]));
  },
);

test('a pose wholly outside a wrapper that hides overflow still comes in', async ({ page }) => {
  await open(
    page,
    '<div class="tail"></div><main><div id="a"></div></main><div class="tail"></div>',
    {
      css: 'main{overflow:hidden}',
    },
  );
  await page.evaluate(async () => {
    Sightline.scrub(t.$('#a'), { from: { opacity: 0, translate: '0 150%' } }, { range: 'entry' });
    await t.frames(3);
    await t.scroll(1500);
  });
  await page.waitFor(() => t.opacity('#a') === 0.5);
});

test('an SVG element does not feed back into its own progress', async ({ page }) => {
  await open(page, column.replace('<div id="a"></div>', '<svg id="a"></svg>'), {
    css: 'svg{display:block}',
  });
  expect(await page.evaluate(opacityAt, {}, [600, 1000])).toEqual(near([0.25, 0.75]));
});

needs('reducedMotion')('reduced motion and print leave it still, live', async ({ page }) => {
  await open(page, column, {
    script: () => {
      Sightline.scrub(t.$('#a'), 'fade-up');
      Sightline.scrub(t.$('.tail'), 'fade', { essential: true });
    },
  });
  const becomes = (looks) =>
    page.waitFor((looks) => `${t.opacity('#a')} ${t.opacity('.tail')}` === looks, looks);
  await becomes('0 0');
  await page.reducedMotion();
  await becomes('1 0');
  await page.reducedMotion(false);
  await becomes('0 0');
  await page.printMedia();
  await becomes('1 1');
});

test('bad input warns once each, and the content stays visible', async ({ page }) => {
  await open(page);
  const opacity = await page.evaluate(async () => {
    Sightline.scrub(t.$('#a'), 'fade-sideways');
    Sightline.scrub(t.$('#a'), 'fade', { subject: '#missing' });
    Sightline.scrub(null, 'fade').destroy();
    await t.frames();
    return t.opacity('#a');
  });
  expect(opacity).toBe(1);
  expect(await page.warnings()).toEqual(
    ['effect "fade-sideways" on <div#a>', 'subject "#missing" on <div#a>', 'target null'].map(
      (text) => expect.stringContaining(text),
    ),
  );
});
