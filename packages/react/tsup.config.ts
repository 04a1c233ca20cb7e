import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const DIRECTIVE = "'use client';\n";

// `./lite` is the default entry on core's `./lite`. A factory for both would defeat tree-shaking.
const lite = 'src/lite.generated.ts';
const index = readFileSync('src/index.ts', 'utf8');
writeFileSync(lite, index.replace("'@sightline/core'", "'@sightline/core/lite'"));

const entry = { index: 'src/index.ts', lite, mini: 'src/mini.ts' };

export default defineConfig({
  // A bundler keeps every import from React in a chunk that it uses, so the smallest hook gets its own.
  entry: { ...entry, 'chunk-in-view': 'src/use-mini-in-view.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  // The entries share a chunk, and so their defaults, in both formats.
  splitting: true,
  // Rollup merges each chunk's imports from React into one.
  treeshake: true,
  dts: { entry },
  define: { __DEV__: 'true' },
  clean: true,
  // Not a banner: in split CommonJS that lands after the first statement, where it means nothing.
  async onSuccess() {
    for (const file of readdirSync('dist').filter((name) => /\.c?js$/.test(name))) {
      const code = readFileSync(`dist/${file}`, 'utf8');
      if (!code.startsWith(DIRECTIVE)) writeFileSync(`dist/${file}`, DIRECTIVE + code);
    }
  },
});
