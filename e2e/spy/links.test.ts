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

test('a link means the element that the HTML standard finds for it', async ({ page }) => {
  const targets = [
    ['id="caf%C3%A9"', '#caf%C3%A9'],
    ['id="café"', '#caf%c3%a9'],
    ['id="100% c++ &amp; é"', '#100%%20c++%20&%20%C3%A9'],
    ['id="\uFFFD"', '#%FF'],
    ['name="old"', '#old'],
    // An id wins over a name, and the first of two ids wins.
    ['name="twice"', ''],
    ['id="twice"', '#twice'],
    ['id="twice"', ''],
  ];
  const links = targets.map(([, href]) => href && `<a href="${href}">${href}</a>`).join('');
  const anchors = targets.map(([attribute]) => `<a ${attribute}></a>`).join('');
  await open(page, `<nav>${links}</nav><main>${anchors}</main>`, {
    css: 'main a { display: block; height: 1000px }',
    script: () => watch('main a'),
  });
  const offsets = targets.map((_, index) => index * 1000);
  expect(await page.evaluate((offsets) => currentAt(offsets), offsets)).toEqual(
    targets.map(([, href]) => href),
  );
});

test('a link with another query, or under a <base>, leads to another page', async ({ page }) => {
  await open(page, `<nav></nav>${sections(1000, 1000)}`, { script: () => {} });
  const marked = await page.evaluate(async () => {
    history.replaceState(null, '', '?page=1');
    const { pathname } = location;
    const hrefs = { bare: '', same: `${pathname}?page=1`, next: '?page=2', none: pathname };
    for (const [text, href] of Object.entries(hrefs)) {
      t.$('nav').append(Object.assign(document.createElement('a'), { text, href: `${href}#s1` }));
    }
    watch();
    const before = await currentAt([1000]);
    document.head.append(Object.assign(document.createElement('base'), { href: '/other/' }));
    return [...before, ...(await currentAt([1000]))];
  });
  expect(marked).toEqual(['bare,same', 'same']);
});

test('a target in a shadow root has its link', async ({ page }) => {
  await open(
    page,
    `${contents(2)}<main><template shadowrootmode="open">${sections(1000, 1000)}</template></main>`,
    { script: () => watch(t.$('main').shadowRoot.children) },
  );
  expect(await page.evaluate(() => currentAt([0, 1000]))).toEqual(['0', '1']);
});

test('two spies share a nav, and the last to stop puts it back', async ({ page }) => {
  await open(page, contents(3) + sections(1000, 1000, 1000), { script: () => {} });
  const seen = await page.evaluate(async () => {
    const before = t.$('nav').innerHTML;
    const spies = ['nav', 'nav, nav a'].map((links) => spy('section', { links }));
    const seen = await currentAt([0, 1000, 2000]);
    for (const handle of spies) {
      handle.destroy();
      handle.destroy();
      seen.push(...(await currentAt([2000])));
    }
    return [...seen, t.$('nav').innerHTML === before];
  });
  expect(seen).toEqual(['0', '1', '2', '2', '', true]);
});
