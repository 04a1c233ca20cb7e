import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { findChromium } from '../e2e/harness/find-browser.mjs';
import { environment } from './environment.ts';
import { measureGroup, measureWheel } from './measure/group.ts';
import { buildPayload } from './measure/payload.ts';
import { profile } from './measure/profile.ts';
import { type Options, readOptions, usage } from './options.ts';
import { heading } from './report/format.ts';
import { groupTable } from './report/group-table.ts';
import { renderDocs, saveResults, serialize } from './report/publish.ts';
import { sizeTargets, speedTargets, targetTable } from './report/targets.ts';
import { wheelTable } from './report/wheel-table.ts';
import { type Cell, passedCheck, type Results } from './results.ts';
import { measureSizes } from './size/measure.ts';

async function printProfiles(browser: Browser, { plan, limit }: Options): Promise<void> {
  const folder = join(import.meta.dirname, 'dist');
  mkdirSync(folder, { recursive: true });
  for (const workload of plan.filter(({ byWheel }) => !byWheel)) {
    for (const size of workload.sizes) {
      for (const library of workload.libraries) {
        console.log(`\n${library.name}: ${heading({ ...workload, size })}\n`);
        const payload = await buildPayload(workload, size, library, false);
        const bundle = join(folder, `${workload.id}-${library.id}.js`);
        writeFileSync(bundle, payload.js);
        console.log(`Bundle lines refer to ${bundle}\n`);
        console.log(await profile(browser, payload, limit * 2));
      }
    }
  }
}

/** Fails the command for any run that broke, and if Sightline left part of its job undone. */
function complain<Run>(cells: Cell<Run>[], missedItems: (cell: Cell<Run>) => boolean): void {
  for (const cell of cells) {
    if (!cell.error && !(cell.role === 'sightline' && missedItems(cell))) continue;
    console.error(`${cell.name}: ${cell.error ?? 'did not handle every item'}`);
    process.exitCode = 1;
  }
}

async function measure(browser: Browser, options: Options): Promise<void> {
  const { limit, runs } = options;
  const results: Results = { ...environment(browser), limit, runs, groups: [] };
  console.log(`${results.browser} on ${results.hardware}`);

  for (const workload of options.plan) {
    for (const size of workload.sizes) {
      console.log(`\n${heading({ ...workload, size })}\n`);
      if (workload.byWheel) {
        results.wheel = await measureWheel(browser, workload, size, options);
        console.log(wheelTable(results.wheel, options.limit));
        complain(results.wheel.cells, ({ samples }) => samples.some((run) => run.faded < run.rows));
      } else {
        const libraries = workload.libraries.filter(({ mostItems = size }) => size <= mostItems);
        const group = await measureGroup(browser, { ...workload, libraries }, size, options);
        results.groups.push(group);
        console.log(groupTable(group, options.limit));
        complain(group.cells, (cell) => !!cell.check && !passedCheck(cell));
      }
      // Page by page, so that a run which is stopped loses only the page that it was on.
      if (options.write) saveResults(results);
      console.log(`\n${Math.round(process.uptime())} s so far.`);
    }
  }

  if (options.json) {
    writeFileSync(resolve(process.env.INIT_CWD ?? '', options.json), serialize(results));
  }

  const sizes = options.write ? measureSizes() : [];
  const targets = [...speedTargets(results), ...sizeTargets(sizes)].filter(({ value }) =>
    Number.isFinite(value),
  );
  if (targets.length) console.log(`\n${targetTable(targets)}\n`);
  if (options.write) renderDocs(sizes);
  console.log(`Took ${Math.round(process.uptime())} s.`);
}

async function main(options: Options): Promise<void> {
  if (options.help) return console.log(usage);
  if (options.render) return renderDocs(measureSizes());

  const browser = await chromium.launch({
    executablePath: await findChromium(),
    args: ['--disable-gpu', '--disable-quic'],
  });
  try {
    await (options.profile ? printProfiles : measure)(browser, options);
  } finally {
    await browser.close();
  }
}

try {
  await main(readOptions(process.argv.slice(2)));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
