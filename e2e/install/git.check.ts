import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from '../harness';
import { checkPlainApp, packages } from './plain';
import { project, repository, run } from './project';

const app = project('git', 'plain');

// This installs the last commit, not the working tree.
test('pnpm installs the packages from a git URL, and builds them', async () => {
  app.create();
  const commit = (await run(repository, 'git', 'rev-parse', 'HEAD')).trim();
  const url = `git+${pathToFileURL(repository)}`;
  const allowed = packages.map((name) => `  '@sightline/${name}': true\n`).join('');
  writeFileSync(join(app.folder, 'pnpm-workspace.yaml'), `allowBuilds:\n${allowed}`);
  await app.run('pnpm', 'add', ...packages.map((name) => `${url}#${commit}&path:packages/${name}`));
});

checkPlainApp(app);
