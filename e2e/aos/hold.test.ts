// How aos.css and prehide.css hold the first screen, and how they let go of it.
import { describe, expect, type Page, test } from '../harness';
import { filmScript, openSideBySide, PHOTO, serveSlowly } from './film';
import { type Library, libraries, read } from './stage';

const HERO = '<h1 id="hero" data-aos="fade-up">Hello</h1>';

/** A page with the stylesheet in its head and the script at the end of its body. */
function site(page: Page, library: Library, body: string, script: string, css = '') {
  const source = page.serve(`/${library}.js`, libraries[library].script);
  return page.document(`${body}<script src="${source}"></script>`, {
    core: false,
    css: libraries[library].css + css,
    scripts: [filmScript()],
    script,
  });
}

const summaries = (page: Page) =>
  page.evaluate(async () => {
    await Promise.all(views.map((view) => view.film.settle()));
    return views.map((view) => view.film.summary());
  });

test('init on load, with images taking over 3 s: the hero animates as under AOS', async ({
  page,
}) => {
  const photo = (name: string) =>
    `<img width="200" src="${serveSlowly(page, `/${name}.svg`, 3300, 'image/svg+xml', PHOTO)}">`;
  const preloader =
    '<div id="preloader" style="position: fixed; inset: 0; background: #fff"></div>';
  const onLoad = `addEventListener('load', () => {
    document.querySelector('#preloader')?.remove();
    AOS.init({ duration: 600 });
  })`;
  await openSideBySide(page, [
    await site(page, 'v2', HERO + photo('a'), onLoad),
    await site(page, 'v2', HERO + photo('b') + preloader, onLoad),
    await site(page, 'swapped', HERO + photo('c'), onLoad),
    await site(page, 'swapped', HERO + photo('d') + preloader, onLoad),
  ]);
  await page.waitFor(() => views.every((view) => view.t.opacity('#hero') === 1));
  const expected = { played: ['hero'], blinked: [], hidden: [] };
  expect(await summaries(page)).toMatchObject([expected, expected, expected, expected]);
});

test('aos.css runs out without a script or an init(), and a late init() blinks nothing', async ({
  page,
}) => {
  const body = `${HERO}<p id="soft" data-aos="zoom-soft">Soft</p>`;
  const css = ':root { --reveal-prehide: .5s } [data-aos=zoom-soft] { opacity: 0 }';
  await openSideBySide(page, [
    await site(page, 'swapped', body, '', css),
    await page.document(body, {
      core: false,
      css: libraries.swapped.css + css,
      scripts: [filmScript()],
    }),
  ]);
  await page.waitFor(() =>
    views.every(({ t }) => t.opacity('#hero') === 1 && t.opacity('#soft') === 1),
  );
  const first = await page.evaluate(async () => {
    await t.frames();
    views[0].AOS.init();
    return views.map((view) => view.film.takes.get('hero')[0].opacity);
  });
  expect(first).toEqual([0, 0]);
  const expected = { played: [], blinked: [], hidden: [] };
  expect(await summaries(page)).toMatchObject([expected, expected]);
  expect(await page.evaluate(() => views[0].t.$$('.aos-animate').length)).toBe(2);
});

test('an app that renders after aos.css has run out still gets its entrance', async ({ page }) => {
  await page.goto(await site(page, 'swapped', 'Loading', '', ':root { --reveal-prehide: .4s }'));
  await page.waitFor(() => !document.getAnimations().length);
  const summary = await page.evaluate(async (hero) => {
    document.body.insertAdjacentHTML('afterbegin', hero);
    await t.frames(1);
    AOS.init();
    await film.settle();
    return film.summary();
  }, HERO);
  expect(summary).toMatchObject({ played: ['hero'], blinked: [], hidden: [] });
});

describe.for([
  { sheet: 'aos.css', mark: 'data-aos="fade-up"', library: 'aos', start: 'AOS.init()' },
  { sheet: 'prehide.css', mark: 'data-reveal', library: 'sightline', start: '' },
])('$sheet', ({ sheet, mark, library, start }) => {
  const css = read(`@sightline/core/${sheet}`);
  const script = `${read(`@sightline/core/${library}.global.js`)};${start}`;
  const open = (page: Page, body: string, styles: string) =>
    page.open(body, { core: false, css: styles, scripts: [filmScript('p')] });
  const run = (page: Page, code = script) =>
    page.evaluate(async (source) => {
      document.body.append(Object.assign(document.createElement('script'), { text: source }));
      await film.settle();
      return film.summary();
    }, code);

  test("an element's own animation runs, and it and its siblings are held and animate", async ({
    page,
  }) => {
    const ids = ['float', 'layered', 'plain', 'pulse'];
    await open(
      page,
      ids.map((id) => `<p id="${id}" class="${id}" ${mark}>${id}</p>`).join(''),
      `@layer utilities { .layered { animation: float 1s infinite } } ${css}
      :root { --reveal-prehide: 60s } #float { animation: float 1s infinite }
      .pulse { animation: pulse 9s infinite }
      @keyframes float { to { translate: 0 4px } } @keyframes pulse { from, to { opacity: 1 } }`,
    );
    const own = () =>
      t.$$('p').map((element) => {
        const [animation] = element.getAnimations();
        if (animation) animation.count = (animation.count ?? 0) + 1;
        return [animation?.animationName ?? 'none', animation?.count ?? 0, t.opacity(element)];
      });
    expect(await page.evaluate(own)).toEqual([
      ['float', 1, 0],
      ['float', 1, 0],
      ['none', 0, 0],
      ['pulse', 1, 0],
    ]);
    expect(await run(page)).toMatchObject({ played: ids, blinked: [] });
    // The very same animations are still running.
    expect(await page.evaluate(own)).toEqual([
      ['float', 2, 1],
      ['float', 2, 1],
      ['none', 0, 1],
      ['pulse', 2, 1],
    ]);
  });

  test("the hold ends at once, and starts none of the page's transitions", async ({ page }) => {
    await open(
      page,
      `<p id="near" ${mark}>Near</p><p id="far" ${mark} style="margin-top: 200vh">Far</p>`,
      `${css} :root { --reveal-prehide: 60s } p { transition: all 20s }`,
    );
    await page.evaluate(() => {
      window.transitions = [];
      addEventListener('transitionrun', ({ propertyName }) => transitions.push(propertyName));
    });
    expect(await run(page)).toMatchObject({ played: ['near'], blinked: [], hidden: ['far'] });
    expect(await page.evaluate(() => t.opacity('#near'))).toBe(1);
    expect(await page.evaluate(() => transitions)).not.toContain('opacity');
  });

  test('so it does for an element that is shown without motion', async ({ page }) => {
    const styles = `${css} :root { --reveal-prehide: 60s } p { transition: all 20s }`;
    await open(page, `<p id="a" ${mark} data-reveal-initial="show">A</p>`, styles);
    await run(page, script.replace(/AOS.init\(\)$/, `AOS.init({ initial: 'show' })`));
    const seen = await page.evaluate(() => film.takes.get('a').map(({ opacity }) => opacity));
    expect([...new Set(seen)]).toEqual([0, 1]);
  });

  test('without style queries it still holds, and runs out', async ({ page }) => {
    const older = css.replace('@container style(', '@container unknown(');
    expect(older).not.toBe(css);
    await open(page, `<p id="a" ${mark}>A</p>`, `${older} :root { --reveal-prehide: .4s }`);
    await page.waitFor(() => t.opacity('#a') === 1);
    expect(await page.evaluate(() => film.takes.get('a')[0].opacity)).toBe(0);
  });
});
