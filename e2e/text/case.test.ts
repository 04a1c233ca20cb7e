// A letter's case can depend on the letters around it, from which its copy is cut off.
import { expect, test } from '../harness';
import { loadFonts, serveFonts } from './fonts';
import { compare, LAST_FRAME, open, shoot } from './stage';

const headings = {
  curly: 'the baker’s dozen',
  straight: "we're at o'neill's",
  split: 'the <b>baker</b>’s, <b>it’</b>s',
  stops: 'e.g. 3rd www.site.org',
  greek: '<span lang="el" style="text-transform:lowercase">ΟΔΟΣ ΣΑΣ</span>',
};

test('by letter, each has the case that the page gives it', async ({ page }) => {
  const body = Object.entries(headings).map(([id, html]) => `<h2 id="${id}">${html}</h2>`);
  await open(page, body.join(''), {
    css: `${serveFonts(page)} h2{margin:0;font:700 56px/1.5 Inter,sans-serif;text-transform:capitalize}`,
  });
  await loadFonts(page);
  const plain = await shoot(page);
  const found = await page.evaluate(async (lastFrame) => {
    // biome-ignore lint/performance/useDomNodeTextContent: only this has `text-transform` applied.
    const letters = (node) => node.innerText.replace(/\s/g, '');
    const wanted = t.$$('h2').map(letters);
    await (await begin('h2', text({ by: 'letter' }), { duration: 60_000 })).seek(lastFrame);
    const drawn = t.$$('h2').map(({ id }) => partsOf(`#${id}`).flatMap(glyphsOf));
    return {
      wanted,
      played: drawn.map((glyphs) => glyphs.map(letters).join('')),
      fewestParts: Math.min(...t.$$('h2').map(({ id }) => partsOf(`#${id}`).length)),
    };
  }, LAST_FRAME);
  expect(found.played[0]).toBe('TheBaker’sDozen');
  expect(found.played).toEqual(found.wanted);
  expect(found.fewestParts).toBeGreaterThan(6);
  for (const { id, first, stray } of await compare(page, plain, await shoot(page), 'h2')) {
    expect.soft(stray / first, `stray ink in ${id}`).toBeLessThan(0.005);
  }
});
