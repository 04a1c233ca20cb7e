import { bundle, expect, test } from '../harness';
import { contents, open, sections } from './stage';

// The line never meets the last three, and passes straight over #s2.
const article = contents(7) + sections(900, 900, 50, 900, 80, 80, 80);
const smooth = 'html { scroll-behavior: smooth }';

async function follow(page, index, top) {
  await page.click(`#to${index}`);
  await page.waitFor((top) => Math.abs(scrollY - top) < 2, top);
  await page.evaluate(() => rest());
}

test('a clicked link is active at once, and until the reader scrolls away', async ({ page }) => {
  await open(page, article, { css: smooth });
  await follow(page, 4, 2390);
  await follow(page, 5, 2390);
  await follow(page, 2, 1800);
  expect(await page.evaluate(() => [changes, current()])).toEqual([[0, 4, 5, 2], ['2']]);
  await page.wheel(120);
  await page.waitFor(() => handle.index === 3);
});

test('there is no flicker when Lenis does the scrolling, with an offset', async ({ page }) => {
  const lenis = await bundle(`import Lenis from 'lenis';
    window.Lenis = Lenis;`);
  await open(page, article, { scripts: [lenis] });
  await page.evaluate(() => {
    new Lenis({ autoRaf: true, anchors: { offset: -200, duration: 0.5 } });
  });
  await follow(page, 3, 1650);
  expect(await page.evaluate(() => changes)).toEqual([0, 3]);
});

test('a click that goes nowhere gives way to where the reader is', async ({ page }) => {
  await open(page, article);
  await page.evaluate(() =>
    t.$('nav').addEventListener('click', (event) => event.preventDefault()),
  );
  await page.click('#to3');
  await page.waitFor(() => changes.join() === '0,3,0');
});

test('the hash decides at load, when it changes, and not after a jump away', async ({ page }) => {
  await open(page, article, { hash: '#s5' });
  await page.waitFor(() => handle.index === 5);
  await page.evaluate(() => rest());
  expect(await page.evaluate(() => current())).toEqual(['5']);
  await page.evaluate(() => location.assign('#s2'));
  await page.waitFor(() => handle.index === 2);
  expect(await page.evaluate(() => indexesAt([0, 1800, 9000]))).toEqual([0, 3, 6]);
});

test('a hash whose target is off screen, as after a reload, is ignored', async ({ page }) => {
  await open(page, article, { script: () => {} });
  await page.evaluate(() => {
    history.replaceState(null, '', '#s3');
    watch();
    return rest();
  });
  expect(await page.evaluate(() => changes)).toEqual([0]);
});

test('links are matched by any id, on this page only, and put back', async ({ page }) => {
  const ids = ['größe & "mehr"', '100%'];
  await open(
    page,
    `<nav><a href="#${encodeURIComponent(ids[0])}">encoded</a><a href='#größe &amp; "mehr"'>raw</a>
      <a href="#100%" aria-current="false">percent</a><a href="/other#100%">other</a><a href="#">top</a></nav>
    <section id='größe &amp; "mehr"'></section><section id="100%"></section><section></section>`,
    { css: 'section { height: 1000px }', script: () => {} },
  );
  await page.evaluate((origin) => {
    const href = `${origin}${location.pathname}#100%`;
    t.$('nav').append(Object.assign(document.createElement('a'), { href, text: 'other site' }));
  }, page.otherOrigin);
  const result = await page.evaluate(async () => {
    const before = t.$('nav').innerHTML;
    watch('section', { links: 'nav' });
    const marked = [];
    for (const top of [0, 2000, 1000]) {
      await t.scroll(top);
      marked.push(t.$$('[aria-current=location]').map((link) => link.textContent));
    }
    handle.destroy();
    handle.destroy();
    await t.scroll(0);
    return [marked, changes, t.$('nav').innerHTML === before];
  });
  expect(result).toEqual([[['encoded', 'raw'], [], ['percent']], [0, 2, 1], true]);
});
