import { readFileSync, writeFileSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['plugins']>[number];

interface SourceMap {
  file?: string;
  sources: string[];
  mappings: string;
}

const PRODUCTION = 'production';

/**
 * Mends what tsup writes. A split CommonJS file's map has its absolute path, the link to a map comes
 * twice after Rollup, and that link has no line end, so it would swallow a script joined on after it.
 * Any directive goes on the first line: a banner lands after the first statement in split CommonJS.
 */
export const finishFiles = (directive?: string): Plugin => ({
  name: 'finish-files',
  buildEnd({ writtenFiles }) {
    for (const { name } of writtenFiles.filter((file) => /\.c?js$/.test(file.name))) {
      const code = readFileSync(name, 'utf8').replace(/^(\/\/# sourceMappingURL=.*)\n\1/m, '$1');
      const map: SourceMap = JSON.parse(readFileSync(`${name}.map`, 'utf8'));
      map.file = basename(name);
      map.sources = map.sources.map((source) => (isAbsolute(source) ? basename(source) : source));
      // In a map a semicolon ends a line, so this one moves all the others down.
      if (directive) map.mappings = `;${map.mappings}`;
      writeFileSync(name, directive ? `'${directive}';\n${code}\n` : `${code}\n`);
      writeFileSync(`${name}.map`, JSON.stringify(map));
    }
  },
});

/**
 * A package's two builds, each as ESM and CommonJS. The one in dist/ has the warnings and the types.
 * The one in dist/production/, for the `production` export condition, has neither.
 */
export function builds({ directive, ...options }: Options & { directive?: string }): Options[] {
  const shared: Options = {
    format: ['esm', 'cjs'],
    target: 'es2022',
    // Entries share their chunks, and so their state, in both formats.
    splitting: true,
    // Drops what `__DEV__` rules out. It also folds named constants in, which a user's bundler
    // cannot do once they have become `var`.
    minifySyntax: true,
    sourcemap: true,
    plugins: [finishFiles(directive)],
    ...options,
  };
  return [
    {
      dts: true,
      ...shared,
      define: { __DEV__: 'true' },
      // All builds run at once, so each clears only its own files.
      clean: [`!${PRODUCTION}/**`, '!*.global.js*'],
    },
    {
      ...shared,
      outDir: `dist/${PRODUCTION}`,
      define: { __DEV__: 'false' },
      dts: false,
      clean: true,
    },
  ];
}
