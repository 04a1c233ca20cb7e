import type { BuildOptions } from 'esbuild';
import { bundleOptions, imports } from './size/imports.ts';

export default imports.map(({ name, code, budget, ceiling }) => ({
  name,
  gzip: true,
  ...(budget && { limit: `${ceiling ?? budget} B` }),
  modifyEsbuildConfig: ({ outdir }: BuildOptions): BuildOptions => ({
    ...bundleOptions(code),
    outdir,
    metafile: true,
  }),
}));
