import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Trial } from './libraries.ts';

export interface Bundle {
  js: string;
  css: string;
}

/** Bundles a set-up as a site would for production. */
export async function bundle(
  setup: string,
  remedy: Trial | 'none',
  external: string[] = [],
): Promise<Bundle> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'setups', setup)],
    bundle: true,
    minify: true,
    external,
    conditions: ['production', 'module'],
    define: { 'process.env.NODE_ENV': '"production"', REMEDY: JSON.stringify(remedy) },
    outdir: 'unwritten',
    write: false,
    logLevel: 'silent',
  });
  const output = (extension: string): string =>
    outputFiles.find((file) => file.path.endsWith(extension))?.text ?? '';
  return { js: output('.js'), css: output('.css') };
}

/** The plain set-up's script and stylesheet in gzipped bytes, without React. */
export async function gzippedSize(setup: string): Promise<number> {
  const files = Object.values(await bundle(setup, 'none', ['react', 'react-dom']));
  return files.reduce((sum, text) => sum + (text ? gzipSync(text, { level: 9 }).length : 0), 0);
}
