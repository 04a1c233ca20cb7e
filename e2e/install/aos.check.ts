// A Next.js layout that calls `AOS.init()` in an effect, before and after its two imports are replaced.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { filmScript } from '../aos/film';
import { launch as chromium } from '../harness/drivers/chromium';
import { launch as firefox } from '../harness/drivers/firefox';
import { launch as webkit } from '../harness/drivers/webkit';
import { helpers, Page } from '../harness/page';
import { startServer } from '../harness/server';
import { project } from './project';

const real = project('next-aos');
const swapped = project('next-swapped', 'next-aos');
const server = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'];

test('builds with AOS, and with the two imports replaced', async () => {
  for (const app of [real, swapped]) {
    app.create();
    mkdirSync(join(app.folder, 'public'));
    writeFileSync(join(app.folder, 'public/film.js'), filmScript());
    writeFileSync(
      join(app.folder, 'public/frame.html'),
      '<!doctype html><link rel="icon" href="data:,">',
    );
    await app.installTarballs('core');
  }
  const file = join(swapped.folder, 'app/animations.jsx');
  const source = readFileSync(file, 'utf8')
    .replace(`'aos'`, `'@sightline/core/aos'`)
    .replace(`'aos/dist/aos.css'`, `'@sightline/core/aos.css'`);
  expect(source.match(/@sightline/g)).toHaveLength(2);
  writeFileSync(file, source);
  await real.run('npm', 'run', 'build');
  expect(await swapped.run('npm', 'run', 'build')).not.toMatch(/warn/i);
});

/** Reads the home page to its end, and follows the link. A frame can be narrower than WebKit's window. */
async function visit(page: Page, origin: string, width: number) {
  await page.goto(`${origin}/frame.html`);
  return page.evaluate(async (width) => {
    const frame = Object.assign(document.createElement('iframe'), { src: '/' });
    const scale = Math.min(1, 780 / width);
    frame.style.cssText = `position: fixed; width: ${width}px; height: 560px; border: 0;
      transform: scale(${scale}); transform-origin: 0 0`;
    document.body.append(frame);
    const view = frame.contentWindow;
    const untilIn = (id) => t.until(() => view.document.querySelector(`${id}.aos-animate`));
    await untilIn('#title');
    await view.film.settle();
    await view.film.readOn();
    await view.film.settle();
    const { hidden } = view.film.summary();
    view.scrollTo(0, 0);
    // A reader follows the link long after aos.css has run out.
    for (const clock of view.document.documentElement.getAnimations()) clock.finish();
    view.document.querySelector('a').click();
    await untilIn('#paid');
    await view.film.settle();
    return { ...view.film.summary(), hidden };
  }, width);
}

// Every engine in one run, so that the apps are built only once.
test.for(Object.entries({ chromium, firefox, webkit }))(
  '%s animates all that it does with AOS, at 390 and 1280 px',
  async ([, launch]) => {
    const driver = await launch();
    const routes = await startServer();
    onTestFinished(async () => {
      routes.close();
      await driver.close();
    });
    const page = new Page(await driver.newTab(helpers), routes);
    const origins = await Promise.all([real.serve(...server), swapped.serve(...server)]);

    for (const width of [390, 1280]) {
      const before = await visit(page, origins[0], width);
      const after = await visit(page, origins[1], width);
      expect(before.played.length).toBeGreaterThan(9);
      expect(after.played).toHaveLength(12);
      expect(after.played).toEqual(expect.arrayContaining(before.played));
      expect(after).toMatchObject({ blinked: [], hidden: [] });
    }
    expect([...(await page.errors()), ...(await page.warnings())]).toEqual([]);
  },
);
