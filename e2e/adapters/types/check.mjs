// Type-checks the playground's components and this folder.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const here = import.meta.dirname;
const examples = join(here, 'examples');

rmSync(examples, { recursive: true, force: true });
mkdirSync(examples);
for (const file of ['Walk.vue', 'Walk.svelte', 'content.ts']) {
  const code = readFileSync(join(here, '../../../apps/playground/frameworks', file), 'utf8');
  writeFileSync(
    join(examples, file),
    code.replace("'../shell", "'../../../../apps/playground/shell"),
  );
}

for (const command of ['vue-tsc', 'svelte-check --tsconfig tsconfig.json --fail-on-warnings']) {
  if (spawnSync(command, { cwd: here, shell: true, stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
rmSync(examples, { recursive: true });
