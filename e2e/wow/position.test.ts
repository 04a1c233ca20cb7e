// No box that WOW.js shows stays hidden or starts late, and finding them is not quadratic.
import { describe } from 'vitest';
import { expect, test } from '../harness';
import { box, open } from './stage';

const SLOW = 'data-wow-duration="60s"';
const within = (outer: string, inner: string) => outer.replace(/>[^>]*<\/div>$/, `>${inner}</div>`);

/** On each page, `#in` is reached with no scrolling, and `#out` is not. */
const pages = {
  'in an ancestor that is still far below on its way in': {
    body: within(box('outer', 0, 'wow fadeInUpBig', SLOW), box('in', 300) + box('out', 700)),
  },
  'in an ancestor that comes from above, and carries the rest past the screen': {
    body: within(box('outer', 0, 'wow fadeInDownBig', SLOW), box('in', 300) + box('out', 2200)),
  },
  'that its own start pose takes off the screen': {
    body: box('in', 300) + box('out', 700),
    css: '.box { transform: translateY(100vh) }',
  },
  'in a slide of a vertical carousel': {
    body: `<main><div>${box('in', 100)}</div></main>${box('out', 700)}`,
    css: `main { position: relative; height: 300px; overflow: hidden }
      main > div { transform: translateY(900px) }`,
  },
  'in a fixed menu that is off the top': {
    body: `<nav>${box('in', 100)}</nav>${box('out', 700)}`,
    css: 'nav { position: fixed; inset: 0; transform: translateY(-100%) }',
  },
  'above the line of the window, in a short scrollContainer': {
    body: `<main>${box('in', 280)}${box('out', 700)}</main>`,
    css: 'main { position: relative; height: 300px; overflow: auto }',
    init: { scrollContainer: 'main', offset: 100 },
  },
};

describe.each(['real', 'ours'] as const)('%s', (library) => {
  test.for(Object.entries(pages))('starts a box %s', async ([, { body, ...rest }], { page }) => {
    await open(page, library, body, rest);
    await page.waitFor(() => played().includes('in'));
    expect(await page.evaluate(() => t.frames(4).then(() => heard))).not.toContain('out');
  });

  test('a box shows inside one that is not reached, such as a row of floats', async ({ page }) => {
    const row = within(box('row', 900, 'wow fadeIn'), box('in', 300));
    await open(page, library, box('first', 0) + row, { css: '#row { height: 0 }' });
    await page.waitFor(() => plays.length);
    await page.evaluate(() => t.scroll(1000));
    await page.waitFor(() => played().includes('in') && isShown('#in'));
  });

  test('a taller window reaches a box that was already on screen', async ({ page }) => {
    await open(page, library, box('first', 0) + box('a', 450), { init: { offset: 200 } });
    await page.waitFor(() => plays.length);
    await page.resize(800, 700);
    await page.waitFor(() => played().includes('a'));
  });

  test('a box that gets displayed is not held back by the offset, or at the side', async ({
    page,
  }) => {
    const body = `${box('first', 0)}<div hidden>${box('low', 500)}</div>
      <section hidden style="overflow:hidden;position:relative;height:99px">${box('aside', 0)}</section>`;
    await open(page, library, body, { css: '#aside { left: 2000px }', init: { offset: 200 } });
    await page.waitFor(() => plays.length && !t.$('#first').matches('.animated'));
    for (const [panel, id] of [
      ['section', 'aside'],
      ['div[hidden]', 'low'],
    ]) {
      await page.evaluate((panel) => t.$(panel).removeAttribute('hidden'), panel);
      await page.waitFor((id) => played().includes(id), id);
    }
  });
});

test('a page that scrolls by a transform plays its boxes as they are drawn', async ({ page }) => {
  await open(page, 'ours', `<main>${box('first', 0)}${box('a', 1500)}</main>`, {
    css: 'html { overflow: hidden } main { position: relative }',
  });
  await page.waitFor(() => plays.length);
  await page.evaluate(() => {
    t.$('main').style.transform = 'translateY(-1200px)';
  });
  await page.waitFor(() => played().includes('a'));
});

/** In the page: counts the calls that measure one element, or search every animation. */
function countReads() {
  window.reads = { places: 0, searches: 0 };
  const count = (owner, method, name) => {
    const original = owner[method];
    owner[method] = function (...args) {
      reads[name]++;
      return original.apply(this, args);
    };
  };
  count(Element.prototype, 'getBoundingClientRect', 'places');
  count(Element.prototype, 'getClientRects', 'places');
  count(Element.prototype, 'getAnimations', 'searches');
}

test.for(['together', 'one after another'])(
  'boxes that finish %s cost a few measurements each, however many wait',
  async (order, { page }) => {
    const size = 60;
    const boxes = Array.from({ length: size }, (_, at) => {
      const delay = order === 'together' ? 0 : at * 10;
      return box(`a${at}`, 0, 'wow fadeIn', `data-wow-delay="${delay}ms"`) + box(`b${at}`, 2000);
    });
    await open(page, 'ours', boxes.join(''), {
      scripts: [
        `(${countReads})()`,
        // Before `init()`, an animation with no duration yet ends at once.
        `addEventListener('animationend', (end) => end.elapsedTime && (window.atFirstEnd ??= { ...reads }), true)`,
      ],
    });
    await page.waitFor((size) => heard.length === size && !t.$$('.animated').length, size);
    const { total, atFirstEnd } = await page.evaluate(async () => {
      await t.frames(3);
      return { total: reads, atFirstEnd };
    });
    expect((total.places - atFirstEnd.places) / size).toBeLessThan(6);
    expect(total.searches).toBe(0);
  },
);
