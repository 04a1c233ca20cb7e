import { fileURLToPath } from 'node:url';
import { type BuildOptions, build as esbuild, type Plugin } from 'esbuild';
import { build, entry } from './settings';

const e2e = fileURLToPath(new URL('..', import.meta.url));

/** What a test's page may use beside `./mini`, which lacks it. A site would take it from `./lite` too. */
const BESIDE_MINI: Record<string, string> = {
  '@sightline/core': 'scrub, track',
  '@sightline/react': 'useScrollProgress, useScrollSpy',
  '@sightline/vue': 'useScrollProgress, useScrollSpy',
  '@sightline/svelte': 'createProgress, createScrollSpy, progress, scrollSpy',
};

/** Sends a test's own imports to the entry under test. The packages' imports stay as built. */
const redirect: Plugin = {
  name: 'redirect',
  setup(builder) {
    builder.onResolve({ filter: /^@sightline\/\w+$/ }, ({ path, importer }) =>
      /[\\/]dist[\\/]/.test(importer) ? undefined : { path, namespace: 'entry' },
    );
    builder.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
      const beside = entry === 'mini' ? `export { ${BESIDE_MINI[path]} } from '${path}/lite'` : '';
      return { contents: `export * from '${path}/${entry}'; ${beside}`, resolveDir: e2e };
    });
  },
};

/**
 * Bundles source text (TSX, or CSS with `as: 'css'`) against the built packages, and returns
 * a classic script. Imports resolve from `resolveDir`, by default e2e/. The rest goes to esbuild.
 */
export async function bundle(
  contents: string,
  options: BuildOptions & { resolveDir?: string; as?: 'tsx' | 'css' } = {},
): Promise<string> {
  const { resolveDir = e2e, as = 'tsx', plugins = [], ...rest } = options;
  const { outputFiles } = await esbuild({
    stdin: { contents, resolveDir, loader: as },
    bundle: true,
    format: 'iife',
    jsx: 'automatic',
    logLevel: 'silent',
    ...rest,
    ...(build === 'production' && { conditions: [...(rest.conditions ?? ['module']), build] }),
    plugins: entry === 'default' ? plugins : [...plugins, redirect],
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}
