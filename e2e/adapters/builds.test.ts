// The built packages, as Node and a bundler see them.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { bundle, entry } from '../harness';

const suffix = entry === 'default' ? '' : `/${entry}`;
const external = ['react', 'vue', 'svelte'];

const adapters = [
  { name: 'react', light: 'useInView, useOnInView, InView, useScrollProgress, SightlineProvider' },
  { name: 'vue', light: 'useInView, useScrollProgress, provideDefaults' },
  { name: 'svelte', light: 'inView, createInView, progress, createProgress, defaults' },
];

describe.each(adapters)('@sightline/$name', ({ name, light }) => {
  const id = `@sightline/${name}`;

  test('server-import-crash: both formats load in plain Node, with the same exports', () => {
    const script = `const keys = (module) => Object.keys(module).sort();
      import('${id}${suffix}').then((module) =>
        console.log(JSON.stringify([module, require('${id}${suffix}'), require('${id}')].map(keys))))`;
    const output = execFileSync(process.execPath, ['-e', script], { cwd: import.meta.dirname });
    const [esm, cjs, main] = JSON.parse(output);
    const has = (name) => entry !== 'mini' || !/progress|scroll|scrub|sensor/i.test(name);
    expect(esm).toEqual(expect.arrayContaining(light.split(', ').filter(has)));
    expect([cjs, main.filter(has)]).toEqual([esm, esm]);
  });

  test('visibility and progress pull in no XState, no effects and no spy', async () => {
    const code = await bundle(`export { ${light} } from '${id}'`, { format: 'esm', external });
    expect(code).toContain('IntersectionObserver');
    expect(code).not.toMatch(/xstate\.init|fade-up|aria-current/);
  });

  test('the scroll spy pulls in no XState and no effects', async () => {
    const spy = name === 'svelte' ? 'scrollSpy, createScrollSpy' : 'useScrollSpy';
    const code = await bundle(`export { ${spy} } from '${id}'`, { format: 'esm', external });
    expect(code).toContain('aria-current');
    expect(code).not.toMatch(/xstate\.init|fade-up/);
  });

  test('only the default entry has XState', async () => {
    const code = await bundle(`export * from '${id}'`, { format: 'esm', external });
    expect(code).toContain('fade-up');
    expect(code.includes('xstate.init')).toBe(entry === 'default');
  });
});

test("React's builds begin with 'use client'", () => {
  const cjs = createRequire(import.meta.url).resolve(`@sightline/react${suffix}`);
  for (const file of [cjs, cjs.replace(/cjs$/, 'js')]) {
    expect(readFileSync(file, 'utf8')).toMatch(/^'use client';/);
  }
});

test.each(['require', 'import'])("by %s, React's defaults pass between all entries", (load) => {
  const script = `const { createElement: h } = require('react');
    const { renderToString } = require('react-dom/server');
    Promise.all(['', '/lite', '/mini'].map((it) => ${load}('@sightline/react' + it))).then((all) => {
      const render = ({ SightlineProvider }, { Reveal }) =>
        renderToString(h(SightlineProvider, { reveal: { initial: 'load' } }, h(Reveal)));
      console.log(JSON.stringify(all.flatMap((outer) => all.map((inner) => render(outer, inner)))));
    })`;
  const output = execFileSync(process.execPath, ['-e', script], { cwd: import.meta.dirname });
  expect(JSON.parse(output)).toEqual(Array(9).fill(expect.stringContaining('initial="load"')));
});
