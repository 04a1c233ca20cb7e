// The production build is the usual one, less its warnings.
import { globSync, readFileSync } from 'node:fs';
import { createRequire, SourceMap } from 'node:module';
import { dirname, isAbsolute } from 'node:path';
import ts from 'typescript';
import { test as plainTest } from 'vitest';
import { bundle, expect, test } from '../harness';

const require = createRequire(import.meta.url);

const entries = ['core', 'react', 'vue', 'svelte'].flatMap((name) => {
  const { exports } = require(`@sightline/${name}/package.json`);
  return Object.keys(exports)
    .filter((path) => exports[path].import)
    .map((path) => `@sightline/${name}${path.slice(1)}`);
});

/** The hints of `./debug` and the errors of `./testing` are what they are for. */
const TOOLS = /\/(debug|testing)$/;

const shipped = (entry: string, conditions: string[]) =>
  bundle(`export * as all from '${entry}'`, {
    conditions,
    minify: true,
    format: 'esm',
    external: ['react', 'vue', 'svelte', 'xstate'],
  });

/** The strings in a script that read as English. No selector or CSS value has these words. */
function sentencesIn(code: string): string[] {
  const found: string[] = [];
  (function visit(node) {
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    if (isText && /(^| )(an?|the|or|is|of|to|in|use|did|needs) /i.test(node.text))
      found.push(node.text);
    ts.forEachChild(node, visit);
  })(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest));
  return found;
}

plainTest('a bundle that names no condition has warnings, and they can be found', async () => {
  const code = await shipped('@sightline/core/mini', []);
  expect(code).toContain('console.warn');
  expect(sentencesIn(code).length).toBeGreaterThan(10);
});

plainTest.for(entries)('%s has no warning in a production bundle', async (entry) => {
  const code = await shipped(entry, ['production']);
  expect(code.includes('console.warn'), 'console.warn').toBe(false);
  if (!TOOLS.test(entry)) expect(sentencesIn(code)).toEqual([]);
});

plainTest.for(['core', 'react', 'vue', 'svelte'])(
  "%s's source maps lead to each function",
  (name) => {
    const dist = dirname(require.resolve(`@sightline/${name}`));
    let checked = 0;
    for (const file of globSync(`${dist}/**/chunk-*.{js,cjs}`)) {
      const json = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
      const map = new SourceMap(json);
      expect(json.sources.filter(isAbsolute)).toEqual([]);
      // Turned into CommonJS, a signature of several lines leads to its last.
      if (file.endsWith('.cjs')) continue;
      for (const [line, text] of readFileSync(file, 'utf8').split('\n').entries()) {
        // A bundler numbers the names that clash.
        const [, declared] = /^function ([a-z]\D*?)\d*\(/.exec(text) ?? [];
        if (!declared) continue;
        const { originalSource, originalLine } = map.findEntry(line, 0);
        const source = json.sourcesContent[json.sources.indexOf(originalSource)];
        expect(source.split('\n')[originalLine], file).toContain(declared);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(5);
  },
);

plainTest('a script tag links to its map on a whole line, so that another can be joined on', () => {
  const files = globSync(`${dirname(require.resolve('@sightline/core'))}/*.global.js`);
  expect(files).toHaveLength(6);
  for (const file of files) expect(readFileSync(file, 'utf8').slice(-20)).toMatch(/\.js\.map\n$/);
});

test.for(['lite', 'mini'])(
  "on ./%s both builds treat bad input alike, and log a callback's error",
  async (entry, { page }) => {
    const outcomes = [];
    for (const conditions of [[], ['production']]) {
      const source = `import * as core from '@sightline/core/${entry}'; window.Sightline = core`;
      await page.open('<p id="a">A</p><p id="b">B</p><p id="c">C</p>', {
        core: false,
        css: 'body { padding: 200vh 0 }',
        scripts: [await bundle(source, { conditions })],
      });
      const seen = await page.evaluate(async () => {
        const fail = (name) => () => {
          throw new Error(`${name} failed`);
        };
        const senseless = { effect: 'fade-upp', easing: 'wobbly', distance: 'far', delay: -1 };
        Sightline.reveal('#a', { ...senseless, duration: 9000, duraton: 5, onEnter: 'go' });
        Sightline.reveal('#b', { duration: 9000, onEnter: fail('reveal') });
        Sightline.reveal('#c', 'fade-up');
        const wrong = [Sightline.reveal(5), Sightline.revealGroup('#a'), Sightline.inView('#a')];
        const watcher = Sightline.inView(t.$('#a'), { threshold: 7, onEnter: fail('inView') });
        await t.frames();
        await t.scrollTo('#b');
        await t.until(() => watcher.inView && t.state('#c') === 'shown');
        return {
          wrong: wrong.map((handle) => handle.state ?? handle.inView),
          states: t.$$('p').map(t.state),
          plays: t
            .$$('#a, #b')
            .map((element) =>
              element
                .getAnimations()
                .map(({ effect }) => [effect.getTiming(), effect.getKeyframes()]),
            ),
        };
      });
      outcomes.push({ seen, errors: await page.errors(), warnings: await page.warnings() });
    }
    const [usual, production] = outcomes;
    expect(usual.seen.plays[1]).not.toEqual([]);
    expect(production.seen).toEqual(usual.seen);
    expect(outcomes.map(({ errors }) => errors.length)).toEqual([2, 2]);
    expect(usual.warnings.length).toBeGreaterThan(9);
    expect(production.warnings).toEqual([]);
  },
);
