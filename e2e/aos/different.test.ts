// The differences that docs/from-aos.md lists, and what has no counterpart in AOS.
import { expect, needs, test } from '../harness';
import { box, libraries, onEach, open, read } from './stage';

const custom = `[data-aos=mine] { opacity: 0; transform: translateY(-80px) }
  [data-aos=mine].aos-animate { opacity: 1; transform: none }`;
const init = { duration: 50 };

test('a footer that cannot reach the line is revealed at the end of the page', async ({ page }) => {
  const results = await onEach(['v3', 'sightline'], async (name) => {
    await open(page, name, box('footer', 3900, 'data-aos="fade"'));
    await page.evaluate(() => t.scroll(4000));
    return page.evaluate(() => isIn('#footer'));
  });
  expect(results).toEqual([false, true]);
});

test('what a jump passes over waits until it is reached', async ({ page }) => {
  const results = await onEach(['v3', 'sightline'], async (name) => {
    await open(page, name, box('a', 1000));
    return page.evaluate(async () => {
      await t.scroll(3000);
      const passed = isIn('#a');
      await t.scroll(1090);
      return [passed, isIn('#a')];
    });
  });
  expect(results).toEqual([
    [true, true],
    [false, true],
  ]);
});

test('an anchor that a jump passes over still counts', async ({ page }) => {
  const body = box('anchor', 1000, '') + box('a', 20, 'data-aos="fade" data-aos-anchor="#anchor"');
  await open(page, 'sightline', body, { css: '#a { position: fixed }', init });
  expect(await page.evaluate(() => t.opacity('#a'))).toBe(0);
  await page.evaluate(() => t.scroll(3000));
  await page.waitFor(() => t.opacity('#a') === 1);
  await page.evaluate(() => t.scroll(0));
  await page.waitFor(() => t.opacity('#a') === 0);
});

test('what has been painted is not hidden again, unless asked', async ({ page }) => {
  for (const initial of ['auto', 'animate']) {
    await open(page, 'sightline', box('a', 100), { script: '' });
    const lowest = await page.evaluate(async (initial) => {
      AOS.init({ duration: 50, initial });
      const samples = t.sample(() => t.opacity('#a'));
      await t.until(() => t.state('#a') === 'shown' && heard.length);
      return Math.min(...samples.stop());
    }, initial);
    expect(lowest < 1).toBe(initial === 'animate');
    expect(await page.evaluate(() => heard)).toEqual(['aos:in #a aos-animate aos-init box']);
  }
});

test('the first screen animates when init runs in the head or at the end of the body', async ({
  page,
}) => {
  const start = 'AOS.init({ duration: 3000 })';
  for (const where of [
    { script: start },
    {
      script: '',
      head: `<script src="${page.serve('/aos.js', libraries.scriptTag.script)}"></script><script>${start}</script>`,
    },
  ]) {
    await open(page, 'scriptTag', box('a', 100), where);
    await page.waitFor(() => t.state('#a') === 'animating');
    expect(await page.evaluate(() => document.body.dataset.aosDuration)).toBe('3000');
  }
});

test('with prehide.css, it animates after a late init too', async ({ page }) => {
  const css = `${read('@sightline/core/prehide.css')} :root { --reveal-prehide: 20s }`;
  await open(page, 'sightline', box('a', 100), { css, script: '' });
  expect(await page.evaluate(() => t.opacity('#a'))).toBe(0);
  await page.evaluate(() => void AOS.init({ duration: 3000 }));
  await page.waitFor(() => t.state('#a') === 'animating' && t.opacity('#a') > 0);
});

test("startEvent 'load' starts at once when the page has loaded", async ({ page }) => {
  await open(page, 'sightline', box('a', 1000), { script: '' });
  await page.evaluate(() => void AOS.init({ startEvent: 'load' }));
  await page.evaluate(() => t.scroll(700));
  await page.waitFor(() => isIn('#a'));
});

test('an id gets aos:out:<id> on the way out, and init again repeats nothing', async ({ page }) => {
  await open(page, 'sightline', box('a', 1000, 'data-aos="fade" data-aos-id="named"'), { init });
  const types = await page.evaluate(async () => {
    await t.scroll(700);
    AOS.init();
    AOS.refresh();
    AOS.refreshHard();
    await t.frames();
    await t.scroll(0);
    return heard.map((line) => line.split(' ')[0]);
  });
  expect(types).toEqual(['aos:in', 'aos:in:named', 'aos:out', 'aos:out:named']);
});

test('any time and distance works, and a changed attribute takes effect', async ({ page }) => {
  await open(page, 'sightline', box('a', 1000), { init: { distance: 30, delay: 100 } });
  const played = await page.evaluate(async () => {
    Object.assign(t.$('#a').dataset, { aosDuration: '4321', aosDelay: '0' });
    await t.scroll(700);
    const [animation] = t.$('#a').getAnimations();
    seek([animation], 0);
    const { duration, delay } = animation.effect.getTiming();
    return [duration, delay, t.$('#a').getBoundingClientRect().top];
  });
  expect(played).toEqual([4321, 0, 330]);
});

test('a reveal leaves no trace, and its classes survive a re-render', async ({ page }) => {
  const body = box('a', 1000) + box('b', 1000, 'data-aos="mine"') + box('bare', 1000, '');
  await open(page, 'sightline', body, { css: custom, init });
  await page.evaluate(() => t.scroll(700));
  await page.waitFor(() => t.state('#a') === 'shown' && t.state('#b') === 'shown');
  const [a, b, bare] = await page.evaluate(async () => {
    t.$('#b').className = 'box';
    await t.frames();
    return t.$$('.box').map((element) => {
      const style = getComputedStyle(element);
      return [element.style.cssText, ...[...style].map((name) => style.getPropertyValue(name))];
    });
  });
  expect([a, b]).toEqual([bare, bare]);
});

test('a custom animation that moves across its own line does not flicker', async ({ page }) => {
  await open(page, 'sightline', box('a', 1000, 'data-aos="mine"'), { css: custom, init });
  for (const [top, state] of [
    [525, 'shown'],
    [515, 'hidden'],
  ]) {
    await page.evaluate((to) => t.scroll(to), top);
    await page.waitFor((wanted) => t.state('#a') === wanted, state);
    await page.evaluate(() => t.frames(12));
  }
  expect(await page.evaluate(() => heard.length)).toBe(2);
});

test('turning round in mid-play continues from where it was', async ({ page }) => {
  await open(page, 'sightline', box('a', 1000), { init: { duration: 3000, easing: 'linear' } });
  const opacity = await page.evaluate(async () => {
    await t.scroll(600);
    await t.until(() => t.state('#a') === 'animating');
    for (const animation of document.getAnimations()) animation.currentTime = 1200;
    await t.scroll(500);
    return t.opacity('#a');
  });
  expect(opacity).toBeGreaterThan(0.1);
  expect(opacity).toBeLessThan(0.7);
});

test('a carousel reveals each card as it comes in, with no offset at the sides', async ({
  page,
}) => {
  const cards = ['a', 'b', 'c', 'd']
    .map((id) => `<p id="${id}" data-aos="fade">${id}</p>`)
    .join('');
  const css = '#row { display: flex; overflow: auto } p { flex: 0 0 750px }';
  await open(page, 'sightline', `<div id="row">${cards}</div>`, { css, init });
  await page.waitFor(() => isIn('#b'));
  expect(await page.evaluate(() => isIn('#c'))).toBe(false);
  await page.evaluate(() => t.scroll({ left: 750 }, '#row'));
  await page.waitFor(() => isIn('#c'));
});

test('a removed element, or one that loses data-aos, is shown and let go', async ({ page }) => {
  await open(page, 'sightline', box('a', 1000) + box('b', 1000, 'data-aos="mine"'), {
    css: custom,
  });
  const result = await page.evaluate(async () => {
    const removed = t.$('#b');
    t.$('#a').removeAttribute('data-aos');
    removed.remove();
    await t.frames();
    return [t.opacity('#a'), removed.getAnimations().length, AOS.refresh().length, heard.length];
  });
  expect(result).toEqual([1, 0, 0, 0]);
});

test('bad input gets one warning, and the content shows', async ({ page }) => {
  const bad = {
    anchor: '#nowhere',
    duration: 'slow',
    easing: 'springy',
    offset: 'far',
    once: 'maybe',
  };
  const body = Object.entries(bad)
    .map(([name, value]) => box(name, 1000, `data-aos="fade" data-aos-${name}="${value}"`))
    .join('');
  await open(page, 'sightline', body + box('good', 1000), { init: { ...init, disable: 'watch' } });
  expect(await page.evaluate(() => t.opacity('#good'))).toBe(0);
  await page.evaluate(() => void AOS.refreshHard());
  await page.evaluate(() => t.scroll(700));
  await page.waitFor(() => t.$$('.box').every((element) => t.opacity(element) === 1));
  const warnings = await page.warnings();
  expect(warnings).toHaveLength(6);
  for (const [name, value] of Object.entries(bad)) {
    expect(warnings.join()).toContain(`${name} "${value}" on <div#${name}>`);
  }
});

test('a forgotten aos.css does not leave anything hidden', async ({ page }) => {
  await open(page, 'sightline', box('a', 1000), { css: libraries.v3.css, init });
  await page.evaluate(() => t.scroll(800));
  await page.waitFor(() => t.opacity('#a') === 1 && t.state('#a') === 'shown');
});

const crowd = Array.from({ length: 400 }, (_, index) =>
  box(`n${index}`, index * 150, `data-aos="${index % 2 ? 'mine' : 'fade-up'}"`),
).join('');
const allShown = () => t.$$('.box').every((element) => t.opacity(element) === 1);

test('on a very long page, far elements get their classes as they come near', async ({ page }) => {
  await open(page, 'sightline', crowd, { css: custom, init });
  expect(await page.evaluate(() => t.$('#n301').className)).toBe('box');
  await page.evaluate(() => t.scroll(300 * 150));
  await page.waitFor(() => isIn('#n300') && t.opacity('#n301') === 1);
  expect(await page.evaluate(() => heard.filter((line) => line.startsWith('aos:out')))).toEqual([]);
});

needs('printMedia')('print shows everything, custom animations included', async ({ page }) => {
  await open(page, 'sightline', crowd, { css: custom, init });
  await page.printMedia();
  await page.waitFor(allShown);
});

needs('reducedMotion')(
  'reduced motion shows everything, custom animations included',
  async ({ page }) => {
    await page.reducedMotion();
    await open(page, 'sightline', crowd, { css: custom, init });
    await page.waitFor(allShown);
  },
);
