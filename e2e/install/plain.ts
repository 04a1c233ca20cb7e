import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../harness';
import { expectProductionBuild, SLIP_WARNING, warningsOfSlip } from './builds';
import type { project } from './project';
import { expectReveal } from './reveals';

export const packages = ['core', 'react', 'vue', 'svelte'];

/** The checks on apps/plain once the four packages are installed in it, by whatever means. */
export function checkPlainApp(app: ReturnType<typeof project>): void {
  const installed = (name: string, file: string) =>
    join(app.folder, 'node_modules/@sightline', name, file);

  test.for(packages)('%s comes with its licence and README, and loads in Node', async (name) => {
    expect(readFileSync(installed(name, 'LICENSE'), 'utf8')).toContain('MIT');
    expect(existsSync(installed(name, 'README.md'))).toBe(true);

    const { exports } = JSON.parse(readFileSync(installed(name, 'package.json'), 'utf8'));
    const entries = Object.keys(exports)
      .filter((path) => exports[path].import)
      .map((path) => `@sightline/${name}${path.slice(1)}`);
    expect(entries).toContain(`@sightline/${name}/lite`);
    expect(entries).toContain(`@sightline/${name}/mini`);
    expect(await app.run('node', 'load.js', ...entries)).toBe('');
    expect(await app.run('node', '--conditions=production', 'load.js', ...entries)).toBe('');
  });

  test.for(['import', 'require'])('Node has the warnings with %s, unless told', async (how) => {
    expect(await app.run('node', 'slip.js', how)).toContain('Sightline: target "#slip"');
    expect(await app.run('node', '--conditions=production', 'slip.js', how)).toBe('');
  });

  test('type-checks, and Vite builds it with no warnings in it', async () => {
    expect(await app.run('npm', 'run', 'build')).not.toMatch(/warn.*@sightline/i);
    expectProductionBuild(join(app.folder, 'dist'));
  });

  test("Vite's development server has the warnings", async ({ page }) => {
    await page.goto(await app.serve('dev.js'));
    expect(await warningsOfSlip(page)).toEqual([SLIP_WARNING]);
  });

  test('reveals in a browser', async ({ page }) => {
    const origin = await app.serve('serve.js');
    await page.goto(origin);
    for (const id of ['#markup', '#aos', '#react', '#vue', '#svelte']) await expectReveal(page, id);
    for (const id of ['#mini', '#react-mini', '#vue-mini', '#svelte-mini'])
      await expectReveal(page, id);
    expect(await warningsOfSlip(page)).toEqual([]);

    await page.goto(`${origin}/mini-tag.html`);
    await expectReveal(page, '#markup');

    await page.goto(`${origin}/script-tags.html`);
    for (const id of ['#markup', '#aos']) await expectReveal(page, id);
  });
}
