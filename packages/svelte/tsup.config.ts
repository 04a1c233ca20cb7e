import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// `./lite` is the default entry on core's `./lite`. A factory for both would defeat tree-shaking.
const lite = 'src/lite.generated.ts';
const index = readFileSync('src/index.ts', 'utf8');
writeFileSync(lite, index.replace("'@sightline/core'", "'@sightline/core/lite'"));

export default defineConfig({
  entry: { index: 'src/index.ts', lite, mini: 'src/mini.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  // The entries share a chunk, and so their defaults, in both formats.
  splitting: true,
  dts: true,
  define: { __DEV__: 'true' },
  clean: true,
});
