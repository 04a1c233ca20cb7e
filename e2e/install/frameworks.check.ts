import { describe, expect, test } from '../harness';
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
];

// The harness fails a test on any warning or error in the page, hydration's included.
describe.for(apps)('$name', ({ name, adapter, server }) => {
  const app = project(name);

  test('installs the tarballs', async () => {
    app.create();
    await app.installTarballs('core', adapter);
    expect(await app.run('npm', 'ls', '@sightline/core')).toContain(`@sightline/${adapter}`);
  });

  test('builds for production', async () => {
    expect(await app.run('npm', 'run', 'build')).not.toMatch(/warn.*@sightline/i);
  });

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
