// Usage: node harness/run.mjs <engine>[:<part>[:<build>]]... Runs them all, and fails if any did.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from './find-browser.mjs';

const without = (...globs) => globs.map((glob) => `--exclude "${glob}"`);

/** Vitest's arguments for each part of the suite. */
const parts = {
  all: [],
  quick: without('**/slow/**', 'aos/templates*', 'aos/templates*/**'),
  slow: ['/slow/', 'aos/templates', '--passWithNoTests'],
  lite: ['cases/', 'adapters/'],
  mini: ['cases/', 'core/', 'adapters/'],
  'mini-cases': ['cases/'],
};

// A test mostly waits for frames, so even two cores keep several browsers going.
// WebKit paints on the CPU, and with three its frames grow longer than the tests' entrances.
const workersFor = (engine) => process.env.SIGHTLINE_WORKERS || (engine === 'webkit' ? '2' : '3');

const scratch = mkdtempSync(join(tmpdir(), 'sightline-'));
const failuresFile = join(scratch, 'failures.txt');
const summaries = [];

for (const run of process.argv.slice(2)) {
  const [engine, part = 'all', build = 'development'] = run.split(':');
  if (!parts[part]) throw new Error(`"${run}" names no part; expected ${Object.keys(parts)}.`);
  console.log(`\n${engine}, ${part}, ${build} build`);
  // Once, here: it may have a browser to unpack, or a reason why no test can run.
  if (engine === 'chromium') await findChromium();
  const chromiumOnly = engine === 'chromium' ? [] : without('playground/**');
  writeFileSync(failuresFile, '');
  const { status } = spawnSync(['vitest', 'run', ...parts[part], ...chromiumOnly].join(' '), {
    shell: true,
    stdio: 'inherit',
    env: {
      ...process.env,
      SIGHTLINE_BROWSER: engine,
      SIGHTLINE_BUILD: build,
      SIGHTLINE_ENTRY: /^(lite|mini)/.exec(part)?.[0] ?? 'default',
      SIGHTLINE_FAILURES: failuresFile,
      SIGHTLINE_WORKERS: workersFor(engine),
    },
  });
  if (status !== 0) summaries.push(`Failed in ${run}:\n${readFileSync(failuresFile, 'utf8')}`);
}
rmSync(scratch, { recursive: true });

// Last of all, since a CI service may keep only the end of a long log.
if (summaries.length) {
  console.log(summaries.join('\n'));
  process.exitCode = 1;
}
