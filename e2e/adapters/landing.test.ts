// A landing page in each framework: its entrance from the server's HTML, and what people write with
// Motion. The page is described in apps/.
import { spring } from '@sightline/core/spring';
import { bundle, describe, expect, test } from '../harness';
import { frameworksOf, load, renderOnServer } from './frameworks';

const PLAYED = ['enter', 'start', 'finish'];
const FIRST_SCREEN = ['#hero', '#lead', '#step1', '#step2'];
/** Longer than any test, so that a play is moved on by hand. */
const LONG = 100_000;

const css = await bundle(`@import '@sightline/core/entrance.css';`, { as: 'css' });

async function serve(page, framework, patch) {
  const props = { view: 'landing', ...patch };
  await load(page, framework, await renderOnServer(framework, props), css);
  return () => page.evaluate((given) => app.start(given, true), props);
}

const ofFirstScreen = (page, helper) =>
  page.evaluate((all, name) => all.map((it) => t[name](it)), FIRST_SCREEN, helper);

describe.each(frameworksOf('react', 'vue', 'svelte'))('$name', (framework) => {
  test('the first screen plays with no script, and goes on through hydration and renders', async ({
    page,
  }) => {
    const hydrate = await serve(page, framework, { duration: LONG });
    const look = () =>
      page.evaluate(() => ({
        hero: t.opacity('#hero').toFixed(1),
        lead: t.opacity('#lead').toFixed(1),
        step: t.opacity('#step2').toFixed(1),
        isStaggered: t.opacity('#step1') > t.opacity('#step2'),
        lift:
          Math.round((t.$('#hero').getBoundingClientRect().top - t.$('#hero').offsetTop) / 5) * 5,
        color: getComputedStyle(t.$('#hero')).color,
      }));
    const halfway = { hero: '0.5', lead: '0.5', step: '0.5', isStaggered: true, lift: 20 };

    await page.evaluate((time) => {
      const timed = document.getAnimations().filter((it) => it.timeline === document.timeline);
      for (const animation of timed) animation.currentTime = time;
    }, LONG * 0.46);
    expect(await look()).toEqual({ ...halfway, color: 'rgb(0, 0, 255)' });

    await page.evaluate(() => {
      window.opacities = t.sample(() => t.opacity('#hero'));
    });
    await hydrate();
    await page.waitFor(() => t.state('#hero') === 'animating' && t.opacity('#posed') === 0);
    await page.evaluate(() => app.set({ active: true }));
    expect(await look()).toEqual({ ...halfway, color: 'rgb(255, 0, 0)' });
    const opacities = await page.evaluate(() => opacities.stop());
    expect(opacities).toEqual(opacities.toSorted((a, b) => a - b));

    await page.evaluate(() => {
      for (const animation of t.$('header').getAnimations({ subtree: true })) animation.finish();
    });
    await page.waitFor((all) => all.every((it) => t.state(it) === 'shown'), FIRST_SCREEN);
    await page.evaluate(() => app.set({ active: false, duration: 200_000 }));
    expect(await ofFirstScreen(page, 'opacity')).toEqual([1, 1, 1, 1]);
    expect(await ofFirstScreen(page, 'events')).toEqual(Array(4).fill(PLAYED));
  });

  test('late hydration replays nothing, and the rest waits for its trigger', async ({ page }) => {
    const hydrate = await serve(page, framework, { duration: 60 });
    await page.waitFor(() => t.opacity('#step2') === 1 && t.opacity('#hero') === 1);
    await page.evaluate((all) => {
      window.least = t.sample(() => Math.min(...all.map((it) => t.opacity(it))));
    }, FIRST_SCREEN);
    await hydrate();
    await page.waitFor(() => t.events('#step2').length === 3);
    await page.evaluate((duration) => app.set({ duration }), LONG);
    expect(Math.min(...(await page.evaluate(() => least.stop())))).toBe(1);
    expect(await ofFirstScreen(page, 'events')).toEqual(Array(4).fill(PLAYED));

    /** Brings so many px of an element into view, and returns its state. */
    const peek = (selector, px) =>
      page.evaluate(
        async (it, shown) => {
          await t.scroll(t.$(it).offsetTop - innerHeight + shown);
          await t.frames();
          return t.state(it);
        },
        selector,
        px,
      );
    expect([await peek('#posed', 60), await peek('#posed', 140)]).toEqual(['hidden', 'animating']);
    const posed = await page.evaluate(async () => {
      const before = t.$('#posed').getAnimations();
      await app.set({ active: true });
      const after = t.$('#posed').getAnimations();
      return {
        isKept: after.length === before.length && after.every((it) => before.includes(it)),
        left: Math.round(t.$('#posed').getBoundingClientRect().left / 5) * 5,
        easing: after[0].effect.getTiming().easing,
      };
    });
    expect(posed).toEqual({ isKept: true, left: -30, easing: 'cubic-bezier(0.4, 0, 0.2, 1)' });

    expect([await peek('#tracked', 60), await peek('#tracked', 140)]).toEqual([
      'hidden',
      'animating',
    ]);
    const sprung = await page.evaluate(() => t.$('#tracked').getAnimations()[0].effect.getTiming());
    expect(sprung).toMatchObject({
      duration: spring({ bounce: 0.4, duration: 4000 }).duration,
      easing: expect.stringMatching(/^linear\(/),
    });

    await page.evaluate(() => t.scrollTo('#card1').then(() => app.set({ items: 4 })));
    await page.waitFor(
      () => t.state('#card1') === 'animating' && t.state('#card4') === 'animating',
    );
    expect(await page.evaluate(() => [t.state('#item1'), t.opacity('#item1')])).toEqual([null, 1]);
  });

  test('what mounts on the client plays from script, once', async ({ page }) => {
    await load(page, framework, '', css);
    // Before a page's first paint the stylesheet plays, so that the hero can count as its largest.
    await page.evaluate(() => document.body.append('Painted'));
    await page.waitFor(() => performance.getEntriesByType('paint').length);
    await page.evaluate((duration) => app.start({ view: 'landing', duration }), LONG);
    await page.waitFor((all) => all.every((it) => t.state(it) === 'animating'), FIRST_SCREEN);
    const byCss = () => document.getAnimations().filter((it) => it instanceof CSSAnimation).length;
    expect(await page.evaluate(byCss)).toBe(0);
    expect(Math.max(...(await ofFirstScreen(page, 'opacity')))).toBeLessThan(0.1);
    expect(await ofFirstScreen(page, 'events')).toEqual(Array(4).fill(['enter', 'start']));
  });
});
