// Usage: node harness/run.mjs <engine>[:<entry>]... Runs them all, and fails if any did.
import { spawnSync } from 'node:child_process';

/** The folders that run in every engine. */
const portable = ['harness/', 'cases/', 'core/', 'progress/'];

for (const run of process.argv.slice(2)) {
  const [engine, entry = 'default'] = run.split(':');
  console.log(`\n${engine}, ${entry} entry`);
  const folders = run === 'chromium' ? [] : entry === 'lite' ? ['cases/', 'adapters/'] : portable;
  const { status } = spawnSync(['vitest', 'run', ...folders].join(' '), {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, SIGHTLINE_BROWSER: engine, SIGHTLINE_ENTRY: entry },
  });
  if (status !== 0) process.exitCode = 1;
}
