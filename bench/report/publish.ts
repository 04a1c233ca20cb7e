import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Results } from '../results.ts';
import { measureSizes, type Size, sizeTable } from '../size/measure.ts';
import { aheadTable } from './ahead.ts';
import { chart } from './chart.ts';
import { heading } from './format.ts';
import { groupTable } from './group-table.ts';
import { speedTargets, targetTable } from './targets.ts';

const path = (file: string): string => join(import.meta.dirname, '../..', file);

export function serialize(results: Results): string {
  const round = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toFixed(4)) : value;
  return `${JSON.stringify(results, round, 2)}\n`;
}

export function saveResults(results: Results): void {
  writeFileSync(path('bench/results.json'), serialize(results));
}

/** Replaces what stands between each `<!-- name -->` and its `<!-- /name -->`. */
export function fill(page: string, blocks: Record<string, string>): string {
  return Object.entries(blocks).reduce((text, [name, content]) => {
    const block = new RegExp(`<!-- ${name} -->[^]*?<!-- /${name} -->`);
    if (!block.test(text)) throw new Error(`The page has no <!-- ${name} --> block.`);
    return text.replace(block, () => `<!-- ${name} -->\n\n${content}\n\n<!-- /${name} -->`);
  }, page);
}

function blocks(results: Results, sizes: Size[]): Record<string, string> {
  const { date, browser, hardware, versions, groups, limit } = results;
  const packages = Object.entries(versions).map((pair) => pair.join(' '));
  return {
    summary: [
      '![Main-thread CPU of each library on each page](performance.svg)',
      `Measured on ${date} with \`pnpm bench --write\`: ${browser}, headless, on ${hardware}.`,
      `Versions: ${packages.join(', ')}. Every run is in [results.json](../bench/results.json).`,
    ].join('\n\n'),
    targets: targetTable(speedTargets(results)),
    sizes: sizeTable(sizes),
    ahead: aheadTable(groups, sizes),
    figures: groups
      .map((group) => `### ${heading(group)}\n\n${groupTable(group, limit)}`)
      .join('\n\n'),
  };
}

/** Writes the chart and the page's tables, from the saved results and the sizes as built. */
export function renderDocs(): void {
  const results: Results = JSON.parse(readFileSync(path('bench/results.json'), 'utf8'));
  const page = path('docs/performance.md');
  writeFileSync(page, fill(readFileSync(page, 'utf8'), blocks(results, measureSizes())));
  writeFileSync(path('docs/performance.svg'), chart(results));
  // The lint step checks the page's format too.
  const biome = path('node_modules/@biomejs/biome/bin/biome');
  execFileSync(process.execPath, [biome, 'format', '--write', page], { cwd: path('.') });
  console.log('Wrote docs/performance.md and docs/performance.svg.');
}
