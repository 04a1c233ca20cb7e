import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { merge } from '../merge.ts';
import type { Results } from '../results.ts';
import type { Size } from '../size/measure.ts';
import { aheadList } from './ahead.ts';
import { chart } from './chart.ts';
import { measuredText } from './measured.ts';
import { cpuSummary, entryTable, headline, sizeSummary } from './summary.ts';

const path = (file: string): string => join(import.meta.dirname, '../..', file);

export function serialize(results: Results): string {
  const round = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toFixed(4)) : value;
  return `${JSON.stringify(results, round, 2)}\n`;
}

const savedResults = (): Results => JSON.parse(readFileSync(path('bench/results.json'), 'utf8'));

export function saveResults(results: Results): void {
  writeFileSync(path('bench/results.json'), serialize(merge(savedResults(), results)));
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
  return {
    cpu: cpuSummary(results),
    sizes: sizeSummary(sizes),
    ahead: aheadList(results, sizes),
    measured: measuredText(results),
  };
}

/** Fills the generated blocks of a page, named from the repository's root. */
export function rewrite(file: string, content: Record<string, string>): void {
  writeFileSync(path(file), fill(readFileSync(path(file), 'utf8'), content));
  // The lint step checks the page's format too.
  const biome = path('node_modules/@biomejs/biome/bin/biome');
  execFileSync(process.execPath, [biome, 'format', '--write', file], { cwd: path('.') });
  console.log(`Wrote ${file}.`);
}

/** Writes the chart and every generated block, from the saved results and the given sizes. */
export function renderDocs(sizes: Size[]): void {
  const results = savedResults();
  writeFileSync(path('docs/performance.svg'), chart(results));
  rewrite('docs/performance.md', blocks(results, sizes));
  rewrite('README.md', { entries: entryTable(sizes), headline: headline(results, sizes) });
}
