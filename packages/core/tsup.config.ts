import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    index: 'src/index.ts',
    lite: 'src/lite.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  // Entries share their chunks, and so their state, in both formats.
  splitting: true,
  dts: true,
  clean: true,
});
