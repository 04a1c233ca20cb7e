import { expect, test } from '../harness';
import { checkPlainApp, packages } from './plain';
import { project } from './project';

const app = project('npm', 'plain');

test('npm installs the tarballs, with one copy of core', async () => {
  app.create();
  await app.installTarballs(...packages);
  const copies = await app.run('npm', 'ls', '--parseable', '--all', '@sightline/core');
  expect(copies.trim().split('\n')).toHaveLength(1);
});

checkPlainApp(app);
