import { existsSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { writeTable } from './scripts/write-table';

writeTable('src/machine/table.generated.ts');

const folders = ['aos', 'curtain', 'debug', 'machine', 'spy', 'testing', 'text'].filter((name) =>
  existsSync(`src/${name}/index.ts`),
);

/** A build for a script tag. One with no global of its own adds to `window.Sightline`. */
const scriptTag = (name: string, source: string, globalName?: string): Options => ({
  entry: { [name]: source },
  format: 'iife',
  globalName,
  target: 'es2022',
  minify: true,
});

export default defineConfig([
  {
    entry: {
      index: 'src/index.ts',
      lite: 'src/lite.ts',
      ...Object.fromEntries(folders.map((name) => [name, `src/${name}/index.ts`])),
    },
    format: ['esm', 'cjs'],
    target: 'es2022',
    // Entries share their chunks, and so their state, in both formats.
    splitting: true,
    dts: true,
    clean: ['!*.global.js'],
  },
  scriptTag('sightline', 'src/global.ts', 'Sightline'),
  scriptTag('aos', 'src/aos/index.ts', 'AOS'),
  ...['extras', 'debug']
    .filter((name) => existsSync(`src/${name}.global.ts`))
    .map((name) => scriptTag(name, `src/${name}.global.ts`)),
]);
