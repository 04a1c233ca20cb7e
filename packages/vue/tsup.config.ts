import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts', 'src/lite.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  // The entries share a chunk, and so their defaults, in both formats.
  splitting: true,
  dts: true,
  clean: true,
});
