// What real sites do with AOS, beside AOS: with our stylesheet, with none, and with AOS's left in.
import { expect, test } from '../harness';
import { filmScript } from './film';
import { box, type Library, onEach, open } from './stage';

const ways: Library[] = ['swapped', 'scriptTag', 'v2CssLeftIn', 'v3CssLeftIn'];

/** In the page: scrolls to the boxes, and gives each one's opacity and box at the start and at rest. */
async function startAndEnd() {
  const looks = () =>
    t.$$('.box').map((element) => {
      const { x, y, width } = element.getBoundingClientRect();
      return [element.id, t.opacity(element).toFixed(2), ...[x, y, width].map(Math.round)].join();
    });
  await t.scroll(700);
  await t.until(() => t.$$('.box').every(isIn));
  await t.frames(1);
  const animations = t.$$('.box').flatMap((element) => element.getAnimations());
  seek(animations, 0);
  const start = looks();
  for (const animation of animations) animation.finish();
  await t.frames();
  return { start, end: looks() };
}

test("a start pose in the page's CSS is played from, and ends in place", async ({ page }) => {
  const css = `[data-aos=zoom-soft] { opacity: 0; transform: scale(1.1) }
    html:not(.x) [data-aos=fade-up] { transform: translateY(20px) }
    .box[data-aos=fade-far] { transform: translateX(-250px) }
    [id=transparent] { opacity: 0 }`;
  const body =
    ['zoom-soft', 'fade-up', 'fade-far', 'fade-right']
      .map((name) => box(name, 1000, `data-aos="${name}"`))
      .join('') + box('transparent', 1000, 'data-aos="fade"');
  const [v2, ...ours] = await onEach(['v2', ...ways], async (name) => {
    await open(page, name, body, { css, init: { duration: 3000 } });
    return page.evaluate(startAndEnd);
  });
  expect(v2.start.slice(0, 2)).toEqual(['zoom-soft,0.00,290,295,220', 'fade-up,0.00,300,320,200']);
  for (const look of v2.end) expect(look).toMatch(/,1.00,300,300,200$/);
  expect(ours).toEqual(ways.map(() => v2));
});

test('so is that of a slide or a flip, and a morph changes nothing', async ({ page }) => {
  const css = `[data-aos=slide-short] { transform: translateX(30px) }
    [data-aos=flip-soft] { opacity: 0; transform: perspective(900px) rotateY(40deg) }`;
  const body = box('a', 1000, 'data-aos="slide-short"') + box('b', 1000, 'data-aos="flip-soft"');
  await open(page, 'swapped', body, { css, init: { duration: 3000 } });
  const { start, end } = await page.evaluate(startAndEnd);
  expect(start[0]).toBe('a,0.00,330,300,200');
  expect(end).toEqual(['a,1.00,300,300,200', 'b,1.00,300,300,200']);

  const morphed = await page.evaluate(async () => {
    for (const element of [document.body, ...t.$$('.box')]) {
      const written = element
        .getAttributeNames()
        .filter((name) => /^data-(aos-|reveal)/.test(name));
      for (const name of written) element.removeAttribute(name);
      element.classList.remove('aos-init', 'aos-animate');
    }
    await t.frames();
    const places = t.$$('.box').map((it) => [t.opacity(it), it.getBoundingClientRect().x]);
    return [places, heard.length, document.body.dataset.aosDuration];
  });
  const inPlace = [1, 300];
  expect(morphed).toEqual([[inPlace, inPlace], 2, '3000']);
});

test('a pose that a media query brings later displaces nothing, and an own transform stays', async ({
  page,
}) => {
  const css = `@media (max-width: 700px) { [data-aos=fade-up] { transform: translateY(20px) } }
    #own { transform: translateX(-50%); opacity: .5 }`;
  const body = box('a', 1000) + box('own', 1000, 'data-aos="fade"');
  await open(page, 'swapped', body, { css, init: { duration: 3000 } });
  const { end } = await page.evaluate(startAndEnd);
  expect(end).toEqual(['a,1.00,300,300,200', 'own,0.50,200,300,200']);
  await page.resize(600, 600);
  const rest = await page.evaluate(() => t.$$('.box').map((it) => getComputedStyle(it).transform));
  expect(rest).toEqual(['none', 'matrix(1, 0, 0, 1, -100, 0)']);
});

test('a posed first screen animates after a late init(), whatever the stylesheet', async ({
  page,
}) => {
  const css = `:root { --reveal-prehide: 60s } [data-aos=zoom-soft] { opacity: 0; transform: scale(1.1) }`;
  const results = await onEach(['v2', ...ways], async (name) => {
    const body = box('soft', 100, 'data-aos="zoom-soft"');
    await open(page, name, body, { css, script: '', scripts: [filmScript()] });
    return page.evaluate(async () => {
      AOS.init({ duration: 300 });
      await t.until(() => t.opacity('#soft') === 1);
      return film.summary();
    });
  });
  for (const result of results) expect(result).toMatchObject({ played: ['soft'], blinked: [] });
});

test('a value that AOS shrugs off gets one warning, and it animates with the default', async ({
  page,
}) => {
  const init = { easing: 'swing', offset: 'far', anchorPlacement: 'middle', delay: 'soon' };
  const own = { duration: 'slow', easing: 'new', offset: '20%', anchor: '#none', delay: '-50' };
  const body =
    box('plain', 1000) +
    Object.entries({ ...own, 'anchor-placement': 'center' })
      .map(([name, value]) => box(name, 1000, `data-aos="fade-up" data-aos-${name}="${value}"`))
      .join('');
  await open(page, 'swapped', body, { init: { ...init, duration: 3000 } });
  await page.evaluate(
    (late) => document.body.insertAdjacentHTML('beforeend', late),
    box('b', 1000),
  );
  await page.evaluate(() => void AOS.init());
  const { start, end } = await page.evaluate(startAndEnd);
  for (const look of start) expect(look).toMatch(/,0.00,300,400,200$/);
  for (const look of end) expect(look).toMatch(/,1.00,300,300,200$/);
  const warnings = await page.warnings();
  expect(warnings).toHaveLength(10);
  expect(warnings.filter((text) => text.includes('easing "swing"'))).toHaveLength(1);
});

test("the easing 'slide' gets no warning, and the curve that AOS gives", async ({ page }) => {
  const body = box('a', 1000) + box('own', 1000, 'data-aos="fade" data-aos-easing="slide"');
  for (const [easing, opacity] of Object.entries({ slide: '0.58', linear: '0.33' })) {
    const curves = await onEach(['v2', 'swapped'], async (name) => {
      await open(page, name, body, { init: { easing, duration: 3000 } });
      return page.evaluate(async () => {
        await t.scroll(700);
        await t.until(() => t.opacity('#a') > 0 && t.opacity('#own') > 0);
        return t.$$('.box').map((element) => {
          seek(element.getAnimations(), 1000);
          return t.opacity(element).toFixed(2);
        });
      });
    });
    expect(curves.flat()).toEqual(Array(4).fill(opacity));
  }
  expect(await page.warnings()).toEqual([]);
});

test('a fixed button waits for an anchor far down the page', async ({ page }) => {
  const body = box('up', 400, 'data-aos="fade" data-aos-anchor="#far"') + box('far', 2000, '');
  const css = ':root { --reveal-prehide: 60s } #up { position: fixed }';
  const results = await onEach(['v2', ...ways], async (name) => {
    await open(page, name, body, { css, script: '' });
    return page.evaluate(async () => {
      AOS.init({ duration: 100, once: true, throttleDelay: 0 });
      await t.frames(3);
      await t.scroll(1000);
      const before = [t.opacity('#up'), isIn('#up'), heard.length];
      await t.scroll(1700);
      await t.until(() => t.opacity('#up') === 1 && isIn('#up'));
      return before;
    });
  });
  for (const before of results) expect(before).toEqual([0, false, 0]);
});

test("an element's own short animation is not cut off by init()", async ({ page }) => {
  const css = '#a { animation: glow 20s } @keyframes glow { from { color: red } }';
  const results = await onEach(['v2', 'swapped'], async (name) => {
    await open(page, name, box('a', 100), { css, init: { duration: 50 } });
    await page.waitFor(() => t.opacity('#a') === 1);
    return page.evaluate(() =>
      t
        .$('#a')
        .getAnimations()
        .some((it) => it.animationName === 'glow'),
    );
  });
  expect(results).toEqual([true, true]);
});
