// AOS goes by an element's place in the layout, so a drawer's links are drawn while it is shut.
import { expect, test } from '../harness';
import { box, onEach, open, read } from './stage';

const links = [0, 1, 2]
  .map((n) => `<a href="#" data-aos="fade-left" data-aos-delay="${n * 50}">Link ${n}</a>`)
  .join('');
const nav = `<nav>${links}</nav>`;
const PANEL = 'position: fixed; top: 0; width: 300px; height: 100%';
const OPEN = `nav.open { transform: none; inset: 0 auto auto 0; width: 300px; visibility: visible }
  nav a { display: block; width: 200px; height: 60px }`;

const drawers = {
  'moved off to the right': { css: `nav { ${PANEL}; right: 0; transform: translateX(100%) }` },
  'placed off to the left': { css: `nav { ${PANEL}; left: -300px }` },
  'moved off the top': { css: `nav { ${PANEL}; transform: translateY(-100%) }` },
  'of no width': { css: `nav { ${PANEL}; width: 0; overflow: hidden }` },
  'that scrolls': {
    body: `<nav>${links}<p style="height: 900px"></p></nav>`,
    css: `nav { ${PANEL}; left: 100%; overflow-y: auto }`,
  },
  'that its links are anchored to': {
    body: nav.replaceAll('<a ', '<a data-aos-anchor="nav" '),
    css: `nav { ${PANEL}; left: 100% }`,
  },
  'in a fixed header': {
    body: `<header>${nav}</header>`,
    css: 'header { position: fixed; inset: 0 0 auto } nav { position: absolute; left: 100% }',
  },
  'in a sticky header': {
    body: `<header>${nav}</header>`,
    css: 'header { position: sticky; top: 0 } nav { position: absolute; left: -300px }',
  },
  "of Bootstrap's": {
    body: `<nav class="offcanvas offcanvas-end">${links}</nav>`,
    css: read('bootstrap/dist/css/bootstrap.css'),
  },
};

test.for(Object.entries(drawers))('a drawer %s opens drawn', async ([, drawer], { page }) => {
  await onEach(['v2', 'swapped'], async (name) => {
    await open(page, name, (drawer.body ?? nav) + box('far', 2000), {
      css: drawer.css + OPEN,
      init: { duration: 50 },
    });
    await page.waitFor(() => t.$$('a').every((link) => isIn(link) && t.opacity(link) === 1));
    const seen = await page.evaluate(async () => {
      const lowest = t.sample(() => Math.min(...t.$$('a').map(t.opacity)));
      for (const top of [0, 900]) {
        await t.scroll(top);
        t.$('nav').classList.toggle('open');
        await t.frames();
      }
      return { lowest: Math.min(...lowest.stop()), far: isIn('#far') };
    });
    expect(seen).toEqual({ lowest: 1, far: false });
  });
});

test('a fixed panel that is a page of its own still reveals as it scrolls', async ({ page }) => {
  await open(page, 'swapped', `<nav>${box('top', 100)}${box('low', 1500)}</nav>`, {
    css: 'nav { position: fixed; inset: 0; overflow: auto; translate: 100% }',
    init: { duration: 50 },
  });
  await page.waitFor(() => t.state('#top') === 'shown');
  await page.evaluate(() => {
    t.$('nav').style.translate = '0';
    return t.frames();
  });
  expect(await page.evaluate(() => t.state('#low'))).toBe('hidden');
  await page.evaluate(() => t.scroll(1200, 'nav'));
  await page.waitFor(() => t.events('#low').includes('finish'));
});
