import { describe, expect, type Page, test } from '../harness';
import { project } from './project';
import { expectReveal } from './reveals';

const apps = [
  {
    name: 'next',
    adapter: 'react',
    server: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
  },
  { name: 'nuxt', adapter: 'vue', server: ['.output/server/index.mjs'] },
  { name: 'sveltekit', adapter: 'svelte', server: ['build/index.js'] },
  { name: 'astro', server: ['node_modules/astro/bin/astro.mjs', 'preview'] },
];

/** Opens the landing page and holds its scripts back. Returns a function that lets them go. */
async function openWithoutScripts({ playwright }: Page, origin: string): Promise<() => void> {
  const { promise: released, resolve: release } = Promise.withResolvers<void>();
  await playwright.route(/\.m?js(\?|$)/, (route) => released.then(() => route.continue()));
  await playwright.addInitScript(() => {
    const read = (it) => (t.$$(it).length ? t.opacity(it) : null);
    window.film = t.sample(() => ({ hero: read('#hero'), step: read('#step') }));
  });
  await playwright.goto(`${origin}/landing`, { waitUntil: 'commit' });
  return release;
}

/** Checks that the first screen has faded in, once, on the frames filmed since the last call. */
async function expectOneEntrance(page: Page): Promise<void> {
  await page.waitFor(() => film.values.at(-1)?.hero === 1 && film.values.at(-1).step === 1);
  const frames = await page.evaluate(() => film.values.splice(0));
  for (const name of ['hero', 'step']) {
    const opacities = frames.map((frame) => frame[name]).filter((value) => value !== null);
    expect(opacities[0], name).toBeLessThan(0.5);
    expect(
      opacities.some((value) => value > 0.5 && value < 1),
      name,
    ).toBe(true);
    expect(opacities, name).toEqual(opacities.toSorted((a, b) => a - b));
  }
}

// The harness fails a test on any warning or error in the page, hydration's included.
describe.for(apps)('$name', ({ name, adapter, server }) => {
  const app = project(name);

  test('installs the tarballs', async () => {
    app.create();
    await app.installTarballs('core', ...(adapter ? [adapter] : []));
    expect(await app.run('npm', 'ls', '@sightline/core')).toContain(
      `@sightline/${adapter ?? 'core'}`,
    );
  });

  test('builds for production', async () => {
    expect(await app.run('npm', 'run', 'build')).not.toMatch(/warn.*@sightline/i);
  });

  test('the first screen plays before its scripts arrive, and not again', async ({ page }) => {
    const release = await openWithoutScripts(page, await app.serve(...server));
    await expectOneEntrance(page);
    expect(await page.evaluate(() => t.$$('[data-reveal-state]').length)).toBe(0);
    expect(await page.evaluate(() => getComputedStyle(t.$('#hero')).color)).toBe(
      'rgb(0, 128, 128)',
    );

    release();
    await page.waitFor(() => t.state('#hero') === 'shown' && t.state('#far') === 'hidden');
    await expectReveal(page, '#far');
    const frames = await page.evaluate(() => film.values.splice(0));
    expect(Math.min(...frames.flatMap(Object.values))).toBe(1);
    const events = await page.evaluate(() => t.events('#hero'));
    expect(events).toEqual(['enter', 'start', 'finish', 'leave']);

    // The router makes the page anew, and then it plays anew.
    await page.evaluate(() => t.scroll(0));
    await page.click('#link');
    // Nuxt scrolls to the top a frame after it has rendered.
    await page.waitFor(() => document.querySelector('#title') && t.opacity('#title') === 1);
    await expectReveal(page, '#card');
    await page.evaluate(() => t.scroll(0).then(() => film.values.splice(0)));
    await page.back();
    await expectOneEntrance(page);
  });

  test('the first screen plays on when its scripts arrive in mid-play', async ({ page }) => {
    const release = await openWithoutScripts(page, await app.serve(...server));
    await page.waitFor(() => t.$$('#step').length && t.opacity('#step') > 0.05);
    // So slow that no script can be too late.
    const setRate = (rate) => {
      for (const animation of document.getAnimations()) animation.playbackRate = rate;
    };
    await page.evaluate(setRate, 0.01);
    release();
    await page.waitFor(() => t.state('#hero') === 'animating' && t.state('#far') === 'hidden');
    await page.evaluate(setRate, 1);
    await expectOneEntrance(page);
    await page.waitFor(() => t.state('#hero') === 'shown');
  });

  // Astro has no adapter, and nothing to hydrate.
  if (!adapter) return;

  test('hydrates, reveals, navigates and goes back', async ({ page }) => {
    const origin = await app.serve(...server);
    const html = await (await fetch(origin)).text();
    expect(html).toContain('Far down the home page');
    expect(html).not.toMatch(/data-reveal-state|opacity: ?0/);

    await page.goto(origin);
    await page.evaluate(() => {
      window.hero = t.sample(() => t.opacity('#hero'));
    });
    await page.waitFor(() => t.state('#far') === 'hidden');
    expect(await page.evaluate(() => t.$('#seen').textContent)).toBe('out of view');
    await expectReveal(page, '#far');
    await page.waitFor(() => t.$('#seen').textContent === 'in view');
    // The server's first screen was painted, so hydration leaves it alone.
    expect(Math.min(...(await page.evaluate(() => hero.stop())))).toBe(1);
    const left = await page.evaluate(() => scrollY);

    await page.click('#link');
    await page.waitFor(() => location.pathname === '/other' && scrollY === 0);
    await page.waitFor(() => document.querySelector('#title') && t.opacity('#title') === 1);
    await expectReveal(page, '#card');

    await page.back();
    await page.waitFor((top) => document.querySelector('#far') && scrollY === top, left);
    await page.waitFor(() => t.state('#far') === 'shown' && t.opacity('#far') === 1);
    await page.waitFor(() => t.$('#seen').textContent === 'in view');
    await expectReveal(page, '#last');
    await page.evaluate(() => t.scroll(0));
    await page.waitFor(() => t.opacity('#hero') === 1);
    expect(await page.evaluate(() => 'hero' in window && 'stop' in hero), 'no reload').toBe(true);
  });
});
