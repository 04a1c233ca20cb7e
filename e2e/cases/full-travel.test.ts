import { bundle } from '../harness';
import { below, box, describe, expect, gap, needs, open, openFilmed, test, vendor } from './kit';

const sides = { up: [0, 1], down: [0, -1], left: [1, 0], right: [-1, 0] };
/** Where each preset starts: x and y in distances (a slide's in its own size), and its scale. */
const starts = {
  fade: [0, 0, 1],
  blur: [0, 0, 1],
  wipe: [0, 0, 1],
  'fade-up-left': [1, 1, 1],
  'fade-up-right': [-1, 1, 1],
  'fade-down-left': [1, -1, 1],
  'fade-down-right': [-1, -1, 1],
  'fade-start': [1, 0, 1],
  'fade-end': [-1, 0, 1],
  'zoom-in': [0, 0, 0.6],
  'zoom-out': [0, 0, 1.2],
  'slide-scale': [0, 1, 0.95],
};
for (const [side, [x, y]] of Object.entries(sides)) {
  for (const [family, scale] of Object.entries({
    fade: 1,
    slide: 1,
    'zoom-in': 0.6,
    'zoom-out': 1.2,
  })) {
    starts[`${family}-${side}`] = [x, y, scale];
  }
  starts[`flip-${side}`] = [0, 0];
}
const presets = Object.keys(starts);
const block = (name) => box(name, `data-reveal="${name}"`, '');
const frozen = { duration: 60_000, distance: 100, easing: 'linear' };

/** The tests' view of a page whose scrollers match `selector`, as the global `view`. */
function install(selector) {
  const scrollers = () => t.$$(selector);
  const around = () => t.$$('html, body, main, section');
  window.view = {
    /** How much there is to scroll, the room inside the scrollbars, and the sideways offset. */
    area: () =>
      scrollers()
        .map((scroller) => {
          const { scrollWidth, scrollHeight, clientWidth, clientHeight, scrollLeft } = scroller;
          return `${scrollWidth} x ${scrollHeight} in ${clientWidth} x ${clientHeight} at ${scrollLeft}`;
        })
        .filter((area, index, areas) => areas.indexOf(area) === index)
        .join(', '),
    /** All that the page can tell about the blocks' ancestors. */
    ancestors: () =>
      JSON.stringify(
        around()
          .slice(0, 6)
          .map((element) => [element.cloneNode().outerHTML, k.styles(element)]),
      ),
    /** Brings the blocks in, steps through their play, and lets it end. */
    async play(arrive, alsoRead = () => null) {
      const blocks = t.$$('.box');
      const [ancestors, areas, also] = [view.ancestors(), [view.area()], []];
      await arrive();
      const boxesAt = async (share) => {
        for (const element of blocks) await k.freeze(element, share);
        await t.frames(1);
        areas.push(view.area());
        also.push(alsoRead());
        return blocks.map((element) => element.getBoundingClientRect());
      };
      const first = await boxesAt(0.0005);
      for (const share of [0.1, 0.5, 0.9]) await boxesAt(share);
      await k.finish(blocks);
      const clean = await t.until(() => view.ancestors() === ancestors, 1500).catch(() => false);
      areas.push(view.area());
      const poses = blocks.map((element, index) => {
        const [from, { x, y, width, height }] = [first[index], element.getBoundingClientRect()];
        return {
          name: element.id,
          x: from.x + from.width / 2 - (x + width / 2),
          y: from.y + from.height / 2 - (y + height / 2),
          scale: from.width / width,
          size: [width, height],
        };
      });
      return { poses, areas: [...new Set(areas)], also: [...new Set(also)], clean };
    },
  };
}
const viewOf = (selector) => [`(${install})('${selector}')`];

/** Describes the blocks that did not start where their preset says. */
function shortfalls(poses, dir = 'ltr') {
  return poses.flatMap(({ name, x, y, scale, size }) => {
    // A flip turns in place.
    if (name.startsWith('flip')) return [];
    const [unitsX, unitsY, wantedScale] = starts[name];
    const [unitX, unitY] = /^slide-(?!scale)/.test(name) ? size : [100, 100];
    const mirror = dir === 'rtl' && /start|end/.test(name) ? -1 : 1;
    const [wantedX, wantedY] = [unitsX * unitX * mirror, unitsY * unitY];
    const whole = Math.hypot(x - wantedX, y - wantedY) < 2 && Math.abs(scale - wantedScale) < 0.01;
    return whole ? [] : [`${name}: ${Math.round(x)}, ${Math.round(y)} of ${wantedX}, ${wantedY}`];
  });
}

function expectWhole({ poses, areas, clean }, dir) {
  expect.soft(shortfalls(poses, dir), 'travel cut short').toEqual([]);
  expect.soft(areas, 'scrollable areas').toHaveLength(1);
  expect(clean, 'no trace on the ancestors').toBe(true);
}

for (const dir of ['ltr', 'rtl']) {
  describe(`every preset travels its whole distance on a full-width block, ${dir}`, () => {
    const html = `dir="${dir}"`;
    const blocks = presets.map(block).join('');

    async function inThePage(page, body) {
      await open(page, `<header></header>${body}`, {
        html,
        css: '.box{height:10px} header{position:sticky;top:0;height:40px}',
        defaults: frozen,
        scripts: viewOf('html'),
      });
      const result = await page.evaluate(() =>
        view.play(
          () => k.peek('.box', 500),
          () => `header at ${t.$('header').getBoundingClientRect().top}, window ${innerWidth}`,
        ),
      );
      expectWhole(result, dir);
      return result.also;
    }

    test('in the body', async ({ page }) => {
      expect(await inThePage(page, below(blocks))).toEqual(['header at 0, window 800']);
    });

    needs('cdp')('on a phone, under a sticky header', async ({ page }) => {
      const cdp = await page.cdp();
      const phone = { width: 390, height: 700, deviceScaleFactor: 1, mobile: true };
      await cdp.send('Emulation.setDeviceMetricsOverride', phone);
      for (const body of [below(blocks), `<main style="padding:0 12px">${below(blocks)}</main>`]) {
        expect(await inThePage(page, body)).toEqual(['header at 0, window 390']);
      }
    });

    // Each has a scroller to itself, so that none gains by what is done for another.
    async function inScrollers(page, content) {
      const scrollers = presets.map(
        (name) => `<section>${content(block(name) + gap(0.5))}</section>`,
      );
      await open(page, below(`<main>${scrollers.join('')}</main>`), {
        html,
        css: `main{display:grid;grid-template-columns:repeat(4,180px)}
          section{height:60px;overflow:auto} .box{height:30px}`,
        defaults: frozen,
        scripts: viewOf('section'),
      });
      return page.evaluate(() => view.play(() => t.scrollTo('main')));
    }

    test('in a wrapper in a scroller', async ({ page }) => {
      expectWhole(await inScrollers(page, (content) => `<div>${content}</div>`), dir);
    });

    // A scroller cannot clip one axis alone, so with no wrapper travel and overflow exclude each other.
    test('but directly in a scroller, only travel that would overflow is cut', async ({ page }) => {
      const { poses, ...rest } = await inScrollers(page, (content) => content);
      const outward = new RegExp(`zoom-out|start|${dir === 'ltr' ? 'left' : 'right'}`);
      expectWhole({ poses: poses.filter(({ name }) => !outward.test(name)), ...rest }, dir);
    });

    test('and no frame is wider as plays begin, overlap, overshoot and end', async ({ page }) => {
      const [outward, inward] = dir === 'ltr' ? ['left', 'right'] : ['right', 'left'];
      const names = [
        `fade-${outward}`,
        `slide-${outward}`,
        `fade-${inward}`,
        'zoom-out',
        'flip-up',
      ];
      await openFilmed(page, below(names.map(block).join('')), {
        html,
        defaults: {
          duration: 150,
          distance: 100,
          stagger: 110,
          easing: 'cubic-bezier(.175,.885,.32,1.275)',
        },
        scripts: viewOf('html'),
      });
      const areas = await page.evaluate(async () => {
        const frames = film.each(view.area);
        await t.frames();
        await k.peek('.box', 550);
        await t.until(() => t.$$('.box').every((element) => k.look(element) === 'played'));
        await t.frames();
        return [...new Set(frames.stop())];
      });
      expect(areas).toHaveLength(1);
    });
  });
}

describe('what really scrolls sideways keeps its range and offset, and has nothing hidden', () => {
  const places = {
    'the page': ['html', ''],
    'a scroller': ['main', 'main{width:700px;height:500px;overflow:auto}'],
  };
  for (const [place, [scroller, css]] of Object.entries(places)) {
    test(place, async ({ page }) => {
      // The slide starts beyond the end of the range, and the fade well within it.
      const content = `<div id="wide"></div>${block('fade-left')}${block('slide-left')}`;
      await open(page, `<main><section>${below(content)}</section></main>`, {
        css: `${css} #wide{width:1200px;height:50px}`,
        defaults: frozen,
        scripts: viewOf(scroller),
      });
      const { poses, areas, also, clean } = await page.evaluate(async (selector) => {
        const scroller = t.$(selector);
        await t.scroll({ left: 300 }, scroller);
        return view.play(
          () => t.scroll(1100, scroller),
          () =>
            `${document.elementFromPoint(650, 120).id}, ${t.$$('html, body, main').some((element) => /hidden|clip/.test(getComputedStyle(element).overflowX)) ? 'locked' : 'free'}`,
        );
      }, scroller);
      expect(areas).toEqual([expect.stringMatching(/^1200 x .* at 300$/)]);
      expect(also).toEqual(['wide, free']);
      expectWhole({ poses: poses.slice(0, 1), areas, clean });
    });
  }

  test("nor is what sticks out of a block's column hidden", async ({ page }) => {
    await open(page, below(`<main><aside id="note"></aside>${block('slide-left')}</main>`), {
      css: 'main{position:relative;width:500px;margin:auto} aside{position:absolute;left:-100px;width:80px;height:80px}',
      defaults: frozen,
      scripts: viewOf('html'),
    });
    const result = await page.evaluate(() =>
      view.play(
        () => t.scroll(1100),
        () => document.elementFromPoint(90, 140).id,
      ),
    );
    expect(result.also).toEqual(['note']);
    expectWhole(result);
  });
});

describe('the last block travels its whole distance upwards, and adds nothing to scroll', () => {
  const places = {
    'of the body': ['html', (last) => gap() + last],
    'of a wrapper in the page': ['html', (last) => `<main>${gap()}${last}</main>`],
    'of a wrapper in a scroller': [
      'main',
      (last) =>
        `<main style="height:400px;overflow:auto"><section>${gap()}${last}</section></main>`,
    ],
  };
  for (const [place, [scroller, around]] of Object.entries(places)) {
    for (const name of ['fade-up', 'slide-up']) {
      test(`${name}, ${place}`, async ({ page }) => {
        await open(page, around(block(name)), {
          css: '.box{height:200px}',
          defaults: frozen,
          scripts: viewOf(scroller),
        });
        expectWhole(
          await page.evaluate((selector) => view.play(() => t.scroll(9999, selector)), scroller),
        );
      });
    }
  }
});

test('alternating rows start as far out as under AOS, which widens the page', async ({ page }) => {
  const body = below(
    ['left', 'right'].map((side) => `<div class="box" data-aos="fade-${side}"></div>`).join(''),
  );
  const script = `AOS.init({ duration: 3000, easing: 'linear' })`;
  const measure = () =>
    page.evaluate(() => ({
      lefts: t.$$('.box').map((row) => Math.round(row.getBoundingClientRect().left)),
      extra: document.documentElement.scrollWidth - document.documentElement.clientWidth,
    }));

  // AOS holds the start pose all the while that it waits.
  await open(page, body, {
    core: false,
    css: vendor('aos2/dist/aos.css'),
    scripts: [vendor('aos2/dist/aos.js')],
    script,
  });
  expect(await measure()).toEqual({ lefts: [100, -100], extra: 100 });

  const ours = await bundle(`import AOS from '@sightline/core/aos'; window.AOS = AOS;`);
  await open(page, body, { core: false, scripts: [ours], script });
  await page.evaluate(async () => {
    await t.scrollTo('.box');
    for (const row of t.$$('.box')) await k.freeze(row, 0.001);
  });
  expect(await measure()).toEqual({ lefts: [100, -100], extra: 0 });
});

test("a play does not prolong a preloader's scroll lock", async ({ page }) => {
  await open(page, block('fade-left') + gap(), {
    css: '.locked{overflow:hidden}',
    script: `document.body.className = 'locked';
      Sightline.scan(document, { duration: 60000, initial: 'animate' })`,
  });
  await page.waitFor(() => t.state('.box') === 'animating');
  await page.evaluate(() => {
    document.body.className = '';
    return t.frames();
  });
  await page.wheel(200);
  await page.waitFor(() => scrollY > 0);
  expect(await page.evaluate(() => t.$('html').scrollWidth - t.$('html').clientWidth)).toBe(0);
});
