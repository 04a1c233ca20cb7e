// Type-checks the examples in the adapters' docs, the playground's components and this folder.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PAGES = ['react', 'vue', 'svelte', 'testing', 'recipes'];
const here = import.meta.dirname;
const examples = join(here, 'examples');

rmSync(examples, { recursive: true, force: true });
mkdirSync(examples);
for (const page of PAGES) {
  const text = readFileSync(join(here, `../../../docs/${page}.md`), 'utf8');
  const blocks = [...text.matchAll(/^```(tsx?|vue|svelte)\n(.*?)^```/gms)];
  if (!blocks.length) throw new Error(`docs/${page}.md has no examples.`);
  for (const { 1: language, 2: code, index } of blocks) {
    const line = text.slice(0, index).split('\n').length;
    writeFileSync(join(examples, `${page}-line-${line}.${language}`), code);
  }
}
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
