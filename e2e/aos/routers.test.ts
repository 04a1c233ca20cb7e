// A router measures or scrolls its new page at once, so that it is styled before any observer reports.
import { expect, type Page, test } from '../harness';
import { filmScript } from './film';
import { box, type Library, open } from './stage';

async function openPastHold(page: Page, library: Library): Promise<void> {
  await open(page, library, `<main>${box('home', 100)}</main>`, { scripts: [filmScript()] });
  await page.waitFor(() => isIn('#home'));
  await page.evaluate(() => {
    for (const clock of document.documentElement.getAnimations()) clock.finish();
    return film.settle();
  });
}

/** In the page: shows other content, as a router does, and gives what the reader then saw. */
async function render(html, address, method) {
  film.takes.clear();
  history.pushState(null, '', address);
  t.$('main').innerHTML = html;
  t.$('main').scrollIntoView();
  if (method) AOS[method]();
  await t.until(() => isIn('main > *'));
  await film.settle();
  return film.summary();
}

test.for(['', 'init', 'refreshHard'])(
  "a new page's first screen plays as under AOS, calling '%s' on it",
  async (method, { page }) => {
    for (const library of ['v2', 'swapped', 'sightline'] as const) {
      await openPastHold(page, library);
      const seen = await page.evaluate(render, box('other', 100), '/other', method);
      expect(seen, library).toMatchObject({ played: ['other'], blinked: [], hidden: [] });
    }
  },
);

test('what replaces a card that the reader has seen stays still', async ({ page }) => {
  await openPastHold(page, 'swapped');
  const seen = await page.evaluate(render, box('home', 100), '', '');
  expect(seen).toMatchObject({ played: [], blinked: [], hidden: [] });
});
