import { readFile } from 'node:fs/promises';
import { transformSync } from '@babel/core';
import reactCompiler from 'babel-plugin-react-compiler';
import type { Plugin } from 'esbuild';
import { compile as compile5 } from 'svelte/compiler';
import { compile as compile4 } from 'svelte4/compiler';
import { compileScript, parse } from 'vue/compiler-sfc';

export type Compiler = (server: boolean) => Plugin;

const compiler =
  (
    filter: RegExp,
    compile: (source: string, filename: string, server: boolean) => string,
  ): Compiler =>
  (server) => ({
    name: filter.source,
    setup(build) {
      build.onLoad({ filter }, async ({ path }) => ({
        contents: compile(await readFile(path, 'utf8'), path, server),
        loader: path.endsWith('.jsx') ? 'jsx' : 'js',
      }));
    },
  });

/** Runs React Compiler on TSX. A component that it would leave as it is fails the test. */
export const memoize = (source: string): string =>
  transformSync(source, {
    filename: 'page.tsx',
    configFile: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [[reactCompiler, { panicThreshold: 'all_errors' }]],
  }).code;

export const compiledReact = compiler(/\.jsx$/, memoize);

export const vue = compiler(/\.vue$/, (source, filename, ssr) => {
  const { descriptor } = parse(source, { filename });
  const templateOptions = { ssr, ssrCssVars: [] };
  return compileScript(descriptor, { id: filename, inlineTemplate: true, templateOptions }).content;
});

/** A compiler's warning fails the test too. */
function codeOf({
  js,
  warnings,
}: {
  js: { code: string };
  warnings: { message: string }[];
}): string {
  if (warnings[0]) throw new Error(warnings[0].message);
  return js.code;
}

export const svelte4 = compiler(/\.svelte$/, (source, filename, server) => {
  const generate = server ? 'ssr' : 'dom';
  return codeOf(compile4(source, { filename, generate, hydratable: true, dev: !server }));
});

/** Compiles the Svelte 4 source in runes mode, after any rewriting. */
const svelte5With = (rewrite: (source: string) => string): Compiler =>
  compiler(/\.svelte$/, (source, filename, server) => {
    const modern = rewrite(source.replaceAll(' on:', ' on'));
    const generate = server ? 'server' : 'client';
    return codeOf(compile5(modern, { filename, generate, runes: true, dev: !server }));
  });

export const svelte5 = svelte5With((source) => source);

/** Turns `use:a={{ … }}` into `{@attach a({ … })}`, and `use:a` into `{@attach a}`. */
export const svelte5Attachments = svelte5With((source) =>
  source
    .replace(/use:(\w+)=\{(\{.*\})\}(?=[\s>])/g, '{@attach $1($2)}')
    .replace(/use:(\w+)(?=[\s>])/g, '{@attach $1}'),
);
