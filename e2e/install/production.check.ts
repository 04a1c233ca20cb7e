// Which build Next.js picks, with each of its bundlers. Vite and Node are in plain.ts.
import { describe, expect, test } from '../harness';
import { expectProductionBuild, SLIP_WARNING, warningsOfSlip } from './builds';
import { project } from './project';

const app = project('next-slip');
const next = 'node_modules/next/dist/bin/next';
const host = ['--hostname', '127.0.0.1'];

test('installs the tarballs', async () => {
  app.create();
  await app.installTarballs('core', 'react');
});

describe.for(['--turbopack', '--webpack'])('Next.js with %s', (bundler) => {
  test('builds with no warnings in it', async () => {
    await app.run('node', next, 'build', bundler);
    expectProductionBuild(`${app.folder}/.next/static`);
  });

  test('takes a bad option in silence in production', async ({ page }) => {
    await page.goto(await app.serve(next, 'start', ...host));
    expect(await warningsOfSlip(page)).toEqual([]);
  });

  test('warns of it in development', async ({ page }) => {
    await page.goto(await app.serve(next, 'dev', bundler, ...host));
    expect(await warningsOfSlip(page)).toEqual([SLIP_WARNING]);
  });
});
