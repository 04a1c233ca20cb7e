import { pathToFileURL } from 'node:url';
import { test } from '../harness';
import { checkPlainApp, packages } from './plain';
import { project, repository, run } from './project';

const app = project('git', 'plain');

// This installs the last commit, not the working tree.
test('pnpm installs the packages from a git URL, building them as it goes', async () => {
  app.create();
  const commit = (await run(repository, 'git', 'rev-parse', 'HEAD')).trim();
  const url = `git+${pathToFileURL(repository)}`;
  await app.run(
    'pnpm',
    'add',
    ...packages.map((name) => `--allow-build=@sightline/${name}@${url}`),
    ...packages.map((name) => `${url}#${commit}&path:packages/${name}`),
  );
});

checkPlainApp(app);
