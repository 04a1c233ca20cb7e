import { join } from 'node:path';
import { build } from 'esbuild';
import { css } from '../pages.ts';
import type { Library, Workload } from '../workloads.ts';

/** All that a page consists of. */
export interface Payload {
  css: string;
  html: string;
  js: string;
}

/** Bundles the library as a site would for production. `minify` off keeps names for a profile. */
export async function buildPayload(
  workload: Workload,
  size: number,
  { entry, attributes = '' }: Library,
  minify = true,
): Promise<Payload> {
  const html = workload.markup(size, attributes);
  if (!entry) return { css, html, js: '' };

  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '../libraries', entry)],
    bundle: true,
    minify,
    conditions: ['production', 'module'],
    define: { 'process.env.NODE_ENV': '"production"' },
    outdir: 'unwritten',
    write: false,
    logLevel: 'silent',
  });
  const output = (extension: string): string =>
    outputFiles.find((file) => file.path.endsWith(extension))?.text ?? '';
  return { css: css + output('.css'), html, js: output('.js') };
}
