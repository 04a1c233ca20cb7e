import { defineConfig, type Options } from 'tsup';
import { builds, finishFiles } from '../../scripts/builds';
import { writeEntrance } from './scripts/write-entrance';
import { writeTable } from './scripts/write-table';

writeTable('src/machine/table.generated.ts');

/** A build for a script tag. One with no global of its own adds to `window.Sightline`. */
const scriptTag = (name: string, source: string, globalName?: string): Options => ({
  entry: { [name]: source },
  format: 'iife',
  globalName,
  target: 'es2022',
  minify: true,
  sourcemap: true,
  plugins: [finishFiles()],
  define: { __DEV__: 'true' },
});

export default defineConfig([
  ...builds({
    entry: {
      index: 'src/entries/index.ts',
      lite: 'src/entries/lite.ts',
      mini: 'src/entries/mini.ts',
      aos: 'src/drop-ins/aos/index.ts',
      curtain: 'src/add-ons/curtain/index.ts',
      debug: 'src/tools/debug/index.ts',
      machine: 'src/machine/index.ts',
      spring: 'src/add-ons/spring/index.ts',
      spy: 'src/observe/spy/index.ts',
      testing: 'src/tools/testing/index.ts',
      text: 'src/add-ons/text/index.ts',
      wow: 'src/drop-ins/wow/index.ts',
    },
    onSuccess: async () => writeEntrance('dist/entrance.css'),
  }),
  scriptTag('sightline', 'src/script-tags/sightline.global.ts'),
  scriptTag('mini', 'src/script-tags/mini.global.ts'),
  scriptTag('aos', 'src/drop-ins/aos/index.ts', 'AOS'),
  scriptTag('wow', 'src/script-tags/wow.global.ts'),
  scriptTag('extras', 'src/script-tags/extras.global.ts'),
  scriptTag('debug', 'src/script-tags/debug.global.ts'),
]);
