import { RegExpParser, visitRegExpAST } from '@eslint-community/regexpp';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { compat, FLOOR, lacking } from './floor.ts';

const target = Object.entries(FLOOR).map(
  ([name, version]) => name.replace('safari_', '') + version,
);

/** Syntax that esbuild would have to rewrite for the floor. Only the first case is found. */
function newerStatement(code: string): string[] {
  // Regular expressions have a check of their own, which names them all. esbuild would also refuse
  // every `\p{}`, as only the newest browsers know the newest scripts.
  const supported = {
    'regexp-lookbehind-assertions': true,
    'regexp-unicode-property-escapes': true,
  };
  const linesFor = (browsers: string[]): string[] =>
    transformSync(code, { target: browsers, supported }).code.split('\n');
  const lowered = new Set(linesFor(target));
  const line = linesFor(['esnext']).find((each) => !lowered.has(each));
  return line === undefined
    ? []
    : [`syntax too new for the floor, near: ${line.trim().slice(0, 80)}`];
}

function newerPattern(literal: string): string[] {
  const problems = new Set<string>();
  try {
    // Of all that ES2022 allows in a pattern, only lookbehind came to a browser after the floor.
    visitRegExpAST(new RegExpParser({ ecmaVersion: 2022 }).parseLiteral(literal), {
      onAssertionEnter({ kind }) {
        const browsers = lacking(compat.javascript.regular_expressions?.lookbehind_assertion);
        if (kind !== 'lookbehind' || !browsers.length) return;
        problems.add(`the lookbehind in ${literal} is not in ${browsers.join(', ')}`);
      },
    });
  } catch {
    problems.add(`${literal} is newer than ES2022`);
  }
  return [...problems];
}

/** What in a built script a browser of the floor could not parse. */
export function checkSyntax(code: string): string[] {
  const problems = newerStatement(code);
  const visit = (node: ts.Node): void => {
    if (ts.isRegularExpressionLiteral(node)) problems.push(...newerPattern(node.text));
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile('built.js', code, ts.ScriptTarget.Latest));
  return problems;
}
