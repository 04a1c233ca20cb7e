import { readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { builds } from '../../scripts/builds';

// `./lite` is the default entry on core's `./lite`. A factory for both would defeat tree-shaking.
const lite = 'src/lite.generated.ts';
const index = readFileSync('src/index.ts', 'utf8');
writeFileSync(lite, index.replace("'@sightline/core'", "'@sightline/core/lite'"));

const entry = { index: 'src/index.ts', lite, mini: 'src/mini.ts' };

export default defineConfig(
  builds({
    // A bundler keeps every import from React in a chunk that it uses, so the smallest hook gets its own.
    entry: { ...entry, 'chunk-in-view': 'src/use-mini-in-view.ts' },
    // Rollup merges each chunk's imports from React into one.
    treeshake: true,
    dts: { entry },
    directive: 'use client',
  }),
);
