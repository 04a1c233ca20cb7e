import { expect, type Page, test } from '../harness';
import { box, type Library, open } from './stage';

const edges = ['top', 'center', 'bottom'];
const placements = edges.flatMap((edge) => edges.map((line) => `${edge}-${line}`));

/** In the page: the scroll position at which real AOS first gives each element its class, or takes it. */
function findTurns(wanted, from) {
  return t.$$('[data-aos]').map((element, index) => {
    let [low, high] = [from?.[index] ?? 0, 3000];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      scrollTo(0, middle);
      dispatchEvent(new Event('scroll'));
      if (isIn(element) === wanted) high = middle;
      else low = middle;
    }
    return high;
  });
}

/** In the page: scrolls through stops in order, and lists the elements that are wrong at theirs. */
async function findWrong(stops) {
  const elements = t.$$('[data-aos]');
  const wrong = [];
  for (const [top, index, wanted] of stops) {
    if (scrollY !== top) await t.scroll(top);
    // Being late by a frame is no fault. Being early is caught at once.
    await t
      .until(() => isIn(elements[index]) === wanted, 300)
      .catch(() => {
        wrong.push(`#${elements[index].id} is ${wanted ? 'out' : 'in'} at ${top}`);
      });
  }
  return wrong;
}

/** Measures real AOS, then holds Sightline to 2 px of it: scrolling down, and back up. */
async function compare(page: Page, reals: Library[], body: string, options = {}) {
  const { init = {}, css = '' } = options;
  const stops = [];
  for (const real of reals) {
    // The first `true` turn is below any turn back out, so the search for it runs without mirror.
    await open(page, real, body, { css, init: { ...init, once: false, mirror: false } });
    const ins = await page.evaluate(findTurns, true);
    for (const [index, top] of ins.entries()) {
      expect(top).toBeGreaterThan(100);
      expect(top).toBeLessThan(2900);
      stops.push([top - 2, index, false], [top + 2, index, true]);
    }
    if (!init.mirror) continue;
    await open(page, real, body, { css, init });
    const outs = await page.evaluate(findTurns, false, ins);
    for (const [index, top] of outs.entries()) {
      stops.push([top - 2, index, true], [top + 2, index, false]);
    }
  }
  stops.sort(([a], [b]) => a - b);

  await open(page, 'sightline', body, { css, init: { duration: 50, ...init } });
  expect(await page.evaluate(findWrong, stops), 'scrolling down').toEqual([]);
  if (init.once) return;
  expect(await page.evaluate(findWrong, stops.toReversed()), 'scrolling up').toEqual([]);
}

const fade = (id: string, attributes = '', top = 1500) =>
  box(id, top, `data-aos="fade-up" ${attributes}`);

const placed = (attributes = '') =>
  placements
    .map((name) => fade(name, `data-aos-anchor-placement="${name}" ${attributes}`))
    .join('');

test('the nine placements', ({ page }) => compare(page, ['v2', 'v3'], placed()));

test('the nine placements, once and with an offset', ({ page }) =>
  compare(page, ['v3'], placed('data-aos-offset="40"'), { init: { once: true } }));

test('the default, own, zero and negative offsets', ({ page }) =>
  compare(
    page,
    ['v2', 'v3'],
    fade('default') +
      [0, 300, -150].map((px) => fade(`offset${px}`, `data-aos-offset="${px}"`)).join(''),
  ));

test('a global placement keeps the global offset, and an own placement drops it', async ({
  page,
}) => {
  await compare(
    page,
    ['v3'],
    fade('global') + fade('own', 'data-aos-anchor-placement="top-center"'),
    {
      init: { offset: 50, anchorPlacement: 'center-center' },
    },
  );
  expect(await page.warnings()).toEqual([expect.stringContaining('Pass version: 2')]);
});

test('anchors above, below and for a fixed element', ({ page }) =>
  compare(
    page,
    ['v2', 'v3'],
    box('anchor', 1500, '') +
      fade('below', 'data-aos-anchor="#anchor"', 2600) +
      fade('above', 'data-aos-anchor="#anchor" data-aos-anchor-placement="bottom-center"', 1300) +
      fade('fixed', 'data-aos-anchor="#anchor" data-aos-offset="250"', 20),
    { css: '#fixed { position: fixed }' },
  ));

test('mirror', ({ page }) =>
  compare(
    page,
    ['v3'],
    fade('default') +
      fade('offset', 'data-aos-offset="200"') +
      fade('placed', 'data-aos-anchor-placement="top-center"'),
    { init: { mirror: true } },
  ));

test('custom animations trigger by their layout box, wherever they wait', ({ page }) => {
  const poses = {
    low: 'opacity: 0; transform: translateY(150px)',
    high: 'opacity: 0; transform: translateY(-150px)',
    aside: 'transform: translateX(-100vw)',
    tiny: 'transform: scale(0)',
    tinted: 'background: red',
  };
  const names = Object.keys(poses);
  return compare(
    page,
    ['v3'],
    names.map((name) => box(name, 1500, `data-aos="${name}"`)).join(''),
    {
      css: names.map((name) => `[data-aos=${name}]:not(.aos-animate) { ${poses[name]} }`).join(''),
    },
  );
});
