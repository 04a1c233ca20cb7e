import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { builds } from '../../scripts/builds';

// `./lite` is the default entry on core's `./lite`. A factory for both would defeat tree-shaking.
const lite = 'src/lite.generated.ts';
const index = readFileSync('src/index.ts', 'utf8');
writeFileSync(lite, index.replace("'@sightline/core'", "'@sightline/core/lite'"));

export default defineConfig(
  builds({ entry: { index: 'src/index.ts', lite, mini: 'src/mini.ts' } }),
);
