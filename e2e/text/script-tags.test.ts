import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, type Page, test } from '../harness';

const built = (name: string) =>
  readFileSync(createRequire(import.meta.url).resolve(`@sightline/core/${name}.global.js`), 'utf8');

const MAIN = '<script src="/sightline.js"></script>';
const EXTRAS = '<script src="/extras.js"></script>';

const body = `<main>${['words', 'lines', 'letters', 'count', 'curtain']
  .map((name) => `<p id="${name}" data-reveal="${name}" data-reveal-duration="200">All 20 go</p>`)
  .join('')}<p id="called">By a call</p></main>`;

function open(page: Page, head: string) {
  page.serve('/sightline.js', built('sightline'));
  page.serve('/extras.js', built('extras'));
  return page.open(body, {
    head,
    core: false,
    css: 'main{margin:1000px 0}',
    scripts: [`(${helpers})()`],
  });
}

/** Runs in the page. */
function helpers() {
  window.approach = async () => {
    window.layers = {};
    new MutationObserver(() => {
      for (const layer of t.$$('p > *')) {
        const parts = layer.shadowRoot?.firstChild.children.length;
        layers[layer.parentNode.id] ??= parts ?? layer.localName;
      }
    }).observe(document.body, { childList: true, subtree: true });
    Sightline.reveal('#called', { effect: 'words', duration: 200 });
    await t.frames();
    await t.scroll(800);
  };
  window.isOver = () => t.$$('p').every((p) => t.state(p) === 'shown' && t.opacity(p) === 1);
}

async function expectAllToPlay(page: Page) {
  await page.waitFor(() => isOver());
  expect(await page.evaluate(() => layers)).toEqual({
    words: 3,
    lines: 1,
    letters: 7,
    count: 'sightline-text',
    curtain: 'sightline-curtain',
    called: 3,
  });
  const active = await page.evaluate(async () => {
    const handle = Sightline.spy('main', { line: '50%' });
    return (await t.until(() => handle.active)).localName;
  });
  expect(active).toBe('main');
}

for (const [order, head] of Object.entries({ after: MAIN + EXTRAS, before: EXTRAS + MAIN })) {
  test(`the add-on works ${order} the main script`, async ({ page }) => {
    await open(page, head);
    await page.evaluate(() => approach());
    await expectAllToPlay(page);
  });
}

test('elements wait for an add-on that is late, and then play', async ({ page }) => {
  await open(page, MAIN);
  const waiting = await page.evaluate(async () => {
    await approach();
    await t.frames(20);
    const opacities = t.$$('p').map((p) => t.opacity(p));
    document.head.append(Object.assign(document.createElement('script'), { src: '/extras.js' }));
    return opacities;
  });
  expect(waiting).toEqual([0, 0, 0, 0, 0, 0]);
  await expectAllToPlay(page);
});

test('without the add-on they fade in, with one warning that names it', async ({ page }) => {
  await open(page, MAIN);
  const opacities = await page.evaluate(async () => {
    await approach();
    const seen = t.sample(() => t.opacity('#words'));
    await t.until(isOver);
    return seen.stop();
  });
  expect(opacities.some((opacity) => opacity > 0 && opacity < 1)).toBe(true);
  expect(await page.warnings()).toEqual([expect.stringContaining('extras.global.js')]);
});
