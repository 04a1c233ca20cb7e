import type { BuildOptions } from 'esbuild';
import { bundleOptions, imports } from './size/imports.ts';

// size/run.ts enforces the limits, as some are on the difference between two bundles.
export default imports.map(({ name, code }) => ({
  name,
  gzip: true,
  modifyEsbuildConfig: ({ outdir }: BuildOptions): BuildOptions => ({
    ...bundleOptions(code),
    outdir,
    metafile: true,
  }),
}));
