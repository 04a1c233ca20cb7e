import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { newerApis } from './apis.ts';
import { checkSyntax } from './syntax.ts';

test('newer syntax is found, and older syntax passes', () => {
  for (const code of ['/(?<=a)b/', '/(?i:a)b/', '/[a--b]/v', 'class A { static { f() } }']) {
    assert.notDeepEqual(checkSyntax(code), [], code);
  }
  assert.deepEqual(checkSyntax('a ??= /(?<name>a)(?!b)/s.exec(b?.c); class A { #a = 1 }'), []);
});

test('newer APIs are found however they are reached, and namesakes pass', (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'sightline-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'sample.ts');
  writeFileSync(
    file,
    `declare const ViewTimeline: new () => object;
    export function sample(node: HTMLElement | null, animation: Animation, list: readonly 1[]) {
      node?.checkVisibility();
      const { adoptedStyleSheets } = document;
      animation.timeline = animation.timeline;
      list['toSorted']();
      Promise.withResolvers();
      requestIdleCallback(() => new CSSStyleSheet());
      new ViewTimeline();
      ({ checkVisibility: list.at(0) }).checkVisibility;
    }`,
  );
  assert.deepEqual(
    newerApis([file], { strict: true, types: [], lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'] }).map(
      ({ api }) => api,
    ),
    [
      'Element.checkVisibility',
      'Document.adoptedStyleSheets',
      'Animation.timeline=',
      'ReadonlyArray.toSorted',
      'Promise.withResolvers',
      'Window.requestIdleCallback',
      'CSSStyleSheet',
      'ViewTimeline',
    ],
  );
});
