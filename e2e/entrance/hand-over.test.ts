import { describe, expect, type Page, test, warned } from '../harness';
import { engines, open, rendered, SLOW } from './kit';

const PLAYED = ['enter', 'start', 'finish'];
const css =
  'p { width: 200px; margin: 40px } #below { margin-top: 200vh } @keyframes own { to { color: red } }';
const item = (id: string, options = {}) =>
  `<p id="${id}" data-reveal ${rendered(options)}>Text</p>`;

/** Starts the library. Its own plays are short, and so cannot pass for the stylesheet's. */
const hydrate = (page: Page, options = {}) =>
  page.evaluate((options) => {
    window.handle = Sightline.scan(document, { duration: 60, ...options });
  }, options);

const states = (page: Page) => page.evaluate(() => t.$$('p').map(t.state));
const allAre = (page: Page, state: string) =>
  page.waitFor((state) => t.$$('p').every((it) => t.state(it) === state), state);

describe.for(['lite', 'mini'] as const)('on ./%s', (name) => {
  const start = (page: Page, body: string, options = {}) =>
    open(page, body, { css, scripts: [engines[name]], ...options });

  test('a play goes on through hydration and a re-render, and is told of once', async ({
    page,
  }) => {
    await start(
      page,
      item('a', { effect: 'fade-up-left' }) +
        item('b', { effect: 'flip-left' }) +
        `<div data-reveal-group data-reveal-initial="load" style="--reveal-duration: 100s; --reveal-stagger: 60s"><p id="c">One</p><p id="d">Waits</p></div>` +
        item('e'),
      { css: `${css} #e { animation: own 1000s }` },
    );
    await page.evaluate('seek(40_000)');
    await page.evaluate(() => {
      window.film = t.sample(() =>
        t.$$('p').flatMap((it) => {
          const { x, y, width } = it.getBoundingClientRect();
          return [t.opacity(it) * 10, x / 2, y / 2, width / 20];
        }),
      );
    });
    await hydrate(page);
    await page.waitFor(() => t.$$('p').every(t.state));
    await page.evaluate(async () => {
      await t.frames(3);
      t.$('#b').removeAttribute('data-reveal-state');
      await t.frames(3);
    });
    const [first, ...later] = await page.evaluate(() => film.stop());
    expect(first[0]).toBeCloseTo(4.1, 0);
    const changes = later.flatMap((frame) => frame.map((value, at) => Math.abs(value - first[at])));
    expect(Math.max(...changes)).toBeLessThan(1);
    expect((await states(page)).slice(0, 4)).toEqual(Array(4).fill('animating'));
    expect(await page.evaluate(() => t.events('#a'))).toEqual(['enter', 'start']);

    // WebKit ends the play of an element that is moved. No engine starts it again.
    await page.evaluate(() => document.body.prepend(t.$('#a')));
    await page.evaluate('t.frames()');
    expect(await page.evaluate(() => t.opacity('#a'))).toBeGreaterThan(0.4);

    await page.evaluate('seek(200_000)');
    await allAre(page, 'shown');
    await page.evaluate('t.frames(3)');
    expect(await page.evaluate(() => t.$$('p').map(t.events))).toEqual(Array(5).fill(PLAYED));
    expect(
      await page.evaluate(() => document.getAnimations().map((it) => it.animationName)),
    ).toEqual(['own']);
  });

  test('after a late hydration nothing plays again, and what is off screen plays as usual', async ({
    page,
  }) => {
    await start(page, item('a') + item('below'));
    expect(await page.evaluate(() => t.opacity('#a'))).toBeLessThan(0.5);
    await page.evaluate('seek(100_000)');
    await page.evaluate(`window.film = t.sample(() => t.opacity('#a')), 0`);
    await hydrate(page, { duration: 50_000 });
    await page.waitFor(() => t.state('#a') === 'shown' && t.state('#below') === 'hidden');
    await page.evaluate(async () => {
      const a = t.$('#a');
      a.hidden = true;
      await t.frames();
      a.hidden = false;
      document.body.prepend(a);
      await t.frames();
    });
    expect(await page.evaluate(() => t.events('#a').filter((it) => it !== 'leave'))).toEqual(
      PLAYED,
    );
    await page.evaluate(() => handle.destroy());
    await hydrate(page, { duration: 50_000 });
    await page.waitFor(() => t.opacity('#below') === 0);
    await page.evaluate(() => t.scrollTo('#below'));
    await page.waitFor(() => t.state('#below') === 'animating');
    expect(new Set(await page.evaluate(() => film.stop()))).toEqual(new Set([1]));
    expect(await page.evaluate(() => timed().map((it) => it.effect.getTiming().duration))).toEqual([
      50_000,
    ]);
  });

  test('a script that comes before the first paint leaves the play to the stylesheet', async ({
    page,
  }) => {
    await start(page, item('a') + item('below'), {
      script: `Sightline.scan(document, { duration: 60 }); window.film = t.sample(() => t.opacity('#a'))`,
    });
    await page.waitFor(() => t.state('#a') === 'animating' && t.state('#below') === 'hidden');
    await page.evaluate('seek(50_000)');
    expect(await page.evaluate(() => t.opacity('#a'))).toBeCloseTo(0.5, 1);
    expect(await page.evaluate(() => t.opacity('#below'))).toBe(0);
    // A frame at 0 would not count as the largest contentful paint.
    expect(Math.min(...(await page.evaluate(() => film.stop())))).toBeGreaterThan(0);
  });

  test('what mounts on the client plays from script, once', async ({ page }) => {
    await start(page, '<h1>Painted</h1>');
    await page.waitFor(() => performance.getEntriesByType('paint').length);
    const durations = await page.evaluate(async (html) => {
      document.body.insertAdjacentHTML('beforeend', html);
      Sightline.reveal('#a', { initial: 'load', duration: 50_000 });
      await t.until(() => t.state('#a') === 'animating');
      return timed().map((it) => it.effect.getTiming().duration);
    }, item('a'));
    expect(durations).toEqual([50_000]);
    await page.evaluate('seek(50_000)');
    await allAre(page, 'shown');
    expect(await page.evaluate(() => [t.opacity('#a'), t.events('#a')])).toEqual([1, PLAYED]);
  });

  test('a play that was taken over passes a trigger line, obeys focus and destroy, and repeats', async ({
    page,
  }) => {
    await start(page, `${item('a')}${item('b')}${item('c')}<p id="below">End</p>`, {
      css: `${css} #c { margin-top: 400px }`,
    });
    await page.evaluate(
      (options) => {
        t.$('#a').tabIndex = 0;
        window.handles = ['#a', '#b', '#c'].map((id) => Sightline.reveal(id, options));
      },
      { ...SLOW, duration: 50_000, initial: 'load', offset: 200, once: false },
    );
    await page.waitFor(() => handles.every(({ state }) => state === 'animating'));
    const opacities = await page.evaluate(() => {
      t.$('#a').focus();
      t.$('#a').blur();
      handles[1].destroy();
      return ['#a', '#b', '#c'].map((id) => Math.round(t.opacity(id)));
    });
    expect(opacities).toEqual([1, 1, 0]);
    await page.evaluate(() => t.scrollTo('#below'));
    await page.waitFor(() => t.state('#a') === 'hidden');
    await page.evaluate(() => t.scroll(0));
    await page.waitFor(() => t.state('#a') === 'animating');
    const durations = await page.evaluate(() =>
      t
        .$('#a')
        .getAnimations()
        .map((it) => it.effect.getTiming().duration),
    );
    expect(durations).toEqual([50_000]);
  });

  test('without the stylesheet it acts as auto, with one warning', async ({ page }) => {
    await start(page, item('a') + item('b') + item('below'), { head: '' });
    await page.evaluate(`window.film = t.sample(() => t.opacity('#a')), 0`);
    await hydrate(page);
    await page.waitFor(() => t.state('#b') === 'shown' && t.state('#below') === 'hidden');
    // It had been painted, so it has no entrance.
    expect(new Set(await page.evaluate(() => film.stop()))).toEqual(new Set([1]));
    expect(await page.warnings()).toEqual(
      warned(expect.stringContaining('initial "load" on <p#a> needs @sightline/core/entrance.css')),
    );
  });
});
