// Checks the built scripts' syntax, and the APIs that their source uses, against the oldest browsers.
import { globSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { newerApis } from './apis.ts';
import { FEATURE_TESTED } from './floor.ts';
import { checkSyntax } from './syntax.ts';

const { compilerOptions } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8'));
const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, '.');

const built = globSync('packages/*/dist/**/*.{js,cjs}');
const sources = globSync(['packages/*/src/**/*.ts', 'packages/shared/*.ts'], {
  exclude: ['**/*.test.ts'],
});
if (!built.length) throw new Error('There is nothing to check: run `pnpm build` first.');

const problems = [
  ...built.flatMap((file) =>
    checkSyntax(readFileSync(file, 'utf8')).map((problem) => `${file}: ${problem}`),
  ),
  ...newerApis(sources, options)
    .filter(({ api }) => !FEATURE_TESTED.has(api))
    .map(({ api, place, browsers }) => `${place}: ${api} is not in ${browsers.join(', ')}`),
];

if (problems.length) {
  console.error(problems.join('\n'));
  console.error('\nIf the code tests for an API, list it in scripts/check-browsers/floor.ts.');
  process.exitCode = 1;
} else {
  console.log(`${built.length} built scripts and ${sources.length} source files suit the floor.`);
}
