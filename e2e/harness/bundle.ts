import { fileURLToPath } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { entry } from './settings';

const e2e = fileURLToPath(new URL('..', import.meta.url));

/** Sends a test's own imports to `./lite` or `./mini`. The packages' imports of each other stay as built. */
const redirect: Plugin = {
  name: 'redirect',
  setup(builder) {
    builder.onResolve({ filter: /^@sightline\/\w+$/ }, ({ path, importer, kind, resolveDir }) =>
      /[\\/]dist[\\/]/.test(importer)
        ? undefined
        : builder.resolve(`${path}/${entry}`, { kind, resolveDir }),
    );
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
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: as },
    bundle: true,
    format: 'iife',
    jsx: 'automatic',
    logLevel: 'silent',
    ...rest,
    plugins: entry === 'default' ? plugins : [...plugins, redirect],
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}
