// A theme and a plugin often each bring the library.
import { bundle, expect, test } from '../harness';
import { below, both, tag } from './stage';

const scanning = (entry) => bundle(`import { scan } from '@sightline/core${entry}'; scan();`);
const [full, small, extras, debug, aos] = ['sightline', 'mini', 'extras', 'debug', 'aos'].map(tag);
const bundled = { default: await scanning(''), mini: await scanning('/mini') };
const bundledAos = await bundle(`import AOS from '@sightline/core/aos'; AOS.init();`);

const marked = (id) => `<p id="${id}" data-reveal data-reveal-delay="60s">Text</p>`;

/** Runs in the page: how far an element starts from its place, and what has been told of it. */
async function start(id) {
  await t.scrollTo(id);
  await t.until(() => t.state(id) === 'animating');
  await t.frames();
  return [
    Math.round(t.$(id).getBoundingClientRect().top + scrollY - t.$(id).offsetTop),
    t.events(id).join(),
  ];
}

test.for([
  ['the script tag twice', [full, full]],
  ['the small script tag twice', [small, small]],
  ['the small tag, then the full one', [small, full]],
  ['the full tag, then the small one', [full, small]],
  ["the tag and a bundle's scan", [full, bundled.default]],
  ["a small bundle's scan and the tag", [bundled.mini, full]],
  ['the small tag and both bundles', [small, bundled.default, bundled.mini]],
])('an element has one owner with %s', async ([, scripts], { page }) => {
  await page.open(below(marked('a')), { core: false, scripts });
  expect(await page.evaluate(start, '#a')).toEqual([24, 'enter,start']);
  await page.evaluate((html) => t.$('#a').insertAdjacentHTML('afterend', html), marked('b'));
  expect(await page.evaluate(start, '#b')).toEqual([24, 'enter,start']);
});

test('loading any script again, later and in any order, changes nothing', async ({ page }) => {
  await page.open(
    `<h1 id="top" data-reveal data-reveal-duration="20">Top</h1>${below(marked('a'))}`,
    {
      core: false,
      scripts: [extras, full, debug],
    },
  );
  await page.waitFor(() => t.events('#top').includes('finish'));
  const changed = await page.evaluate(
    async (scripts) => {
      const before = { ...Sightline };
      for (const text of scripts)
        document.head.append(Object.assign(document.createElement('script'), { text }));
      await t.frames(3);
      return Object.keys({ ...before, ...Sightline }).filter(
        (name) => before[name] !== Sightline[name],
      );
    },
    [debug, full, small, extras, full],
  );
  expect(changed).toEqual([]);
  expect(await page.evaluate(() => t.events('#top'))).toEqual(['enter', 'start', 'finish']);
  expect(await page.evaluate(start, '#a')).toEqual([24, 'enter,start']);
  await page.evaluate(() => Sightline.page.destroy());
  expect(await page.evaluate(() => t.opacity('#a'))).toBe(1);
});

test("the full tag's options work after the small tag", async ({ page }) => {
  await page.open(
    below('<p id="a" data-reveal data-reveal-distance="3rem" data-reveal-delay="60s">Text</p>'),
    {
      core: false,
      scripts: [small, full],
    },
  );
  expect(await page.evaluate(start, '#a')).toEqual([48, 'enter,start']);
});

test.for([
  ['mini', 'lite'],
  ['lite', 'mini'],
])('what %s has, reveal() on %s takes over without a replay', async ([first, second], { page }) => {
  await page.open(
    `<h1 id="top" data-reveal data-reveal-duration="20">Top</h1>${below(marked('a'))}`,
    {
      core: false,
      scripts: [both],
      script: `${first}.scan()`,
    },
  );
  await page.waitFor(() => t.events('#top').includes('finish'));
  await page.evaluate((entry) => {
    window[entry].reveal('#top, #a', { distance: 50, delay: 60_000, initial: 'animate' });
    return t.frames(3);
  }, second);
  expect(await page.evaluate(() => [t.opacity('#top'), t.events('#top').join()])).toEqual([
    1,
    'enter,start,finish',
  ]);
  expect(await page.evaluate(start, '#a')).toEqual([50, 'enter,start']);
});

test.for([
  ['twice', [aos, 'AOS.init()', aos, 'AOS.init()']],
  ['and a bundle', [aos, 'AOS.init()', bundledAos]],
])('the AOS script %s tells of each element once', async ([, scripts], { page }) => {
  const listen = `window.told = []; for (const type of ['aos:in', 'aos:out']) document.addEventListener(type, () => told.push(type))`;
  await page.open(below('<p id="a" data-aos="fade-up" data-aos-delay="3000">Text</p>'), {
    core: false,
    scripts: [listen, ...scripts],
  });
  expect(await page.evaluate(start, '#a')).toEqual([100, 'enter,start']);
  expect(await page.evaluate(() => told)).toEqual(['aos:in']);
});
