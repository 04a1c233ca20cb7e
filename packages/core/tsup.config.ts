import { defineConfig } from 'tsup';
import { writeTable } from './scripts/write-table';

writeTable('src/machine/table.generated.ts');

export default defineConfig([
  {
    entry: {
      index: 'src/index.ts',
      lite: 'src/lite.ts',
      aos: 'src/aos/index.ts',
      curtain: 'src/curtain/index.ts',
      machine: 'src/machine/index.ts',
      testing: 'src/testing/index.ts',
    },
    format: ['esm', 'cjs'],
    target: 'es2022',
    // Entries share their chunks, and so their state, in both formats.
    splitting: true,
    dts: true,
    clean: ['!*.global.js'],
  },
  {
    entry: { sightline: 'src/global.ts' },
    format: 'iife',
    globalName: 'Sightline',
    target: 'es2022',
    minify: true,
  },
  {
    entry: { aos: 'src/aos/index.ts' },
    format: 'iife',
    globalName: 'AOS',
    target: 'es2022',
    minify: true,
  },
]);
