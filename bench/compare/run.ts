// Prints the comparison. `--write` puts it in docs/comparison.md and the README. Build the packages first.
import { parseArgs } from 'node:util';
import { type Browser, chromium } from 'playwright-core';
import { findChromium } from '../../e2e/harness/find-browser.mjs';
import { environment } from '../environment.ts';
import { figure, table } from '../report/format.ts';
import { rewrite } from '../report/publish.ts';
import { bundle, gzippedSize } from './bundle.ts';
import { type Library, libraries, type Trial } from './libraries.ts';
import { onStage } from './stage.ts';
import { control, type Fault, type Probe, trials } from './trials.ts';

async function attempt(
  browser: Browser,
  library: Library,
  probe: Probe,
  remedy: Trial | 'none' = 'none',
): Promise<Fault> {
  const kind = probe.item === 'slide' ? 'slide' : 'fade';
  const added = remedy === 'none' ? '' : library.remedyAttributes?.[remedy];
  const item = `<div class="item ${kind}" ${library.attributes?.[kind] ?? ''} ${added ?? ''}>Content</div>`;
  const files = await bundle(library.setup, remedy);
  return onStage(browser, files, item, probe, (page) => probe.run(page, item)).catch((cause) => {
    throw new Error(`${library.name} could not be tried on "${probe.title}".`, { cause });
  });
}

async function verdict(browser: Browser, library: Library, trial: Trial): Promise<string> {
  const plain = await attempt(browser, library, trials[trial]);
  if (!plain) return 'Yes';
  const remedy = library.remedies[trial];
  const fault = remedy ? await attempt(browser, library, trials[trial], trial) : plain;
  if (!fault) return `With ${remedy}`;
  return fault === 'lacking' ? 'No' : `No: ${fault}`;
}

async function size({ setup, small }: Library): Promise<string> {
  const kilobytes = async (file: string) => figure((await gzippedSize(file)) / 1e3, 1, ' kB');
  return (
    (await kilobytes(setup)) + (small ? `; \`${small.entry}\` ${await kilobytes(small.setup)}` : '')
  );
}

/** A library's column: its verdicts in the order of the trials, then its size. */
async function column(browser: Browser, library: Library): Promise<string[]> {
  for (const { setup } of library.small ? [library, library.small] : [library]) {
    const fault = await attempt(browser, { ...library, setup }, control);
    if (fault) throw new Error(`setups/${setup} fails on an ordinary page: ${fault}.`);
  }
  const cells: string[] = [];
  for (const trial of Object.keys(trials) as Trial[]) {
    cells.push(await verdict(browser, library, trial));
  }
  return [...cells, await size(library)];
}

/** The rows that the README shows. */
const HEADLINES = (['first', 'slide', 'own', 'print', 'spring', 'pin'] as const).map(
  (trial) => trials[trial].title,
);
const SIZE = 'Gzipped size';

async function compare(browser: Browser): Promise<{ results: string; comparison: string }> {
  // Nothing is timed, so the libraries can run side by side.
  const columns = await Promise.all(libraries.map((library) => column(browser, library)));
  const titles = [...Object.values(trials).map(({ title }) => title), SIZE];
  const head = ['', ...libraries.map(({ name }) => name)];
  const rows = titles.map((title, row) => [title, ...columns.map((cells) => cells[row] ?? '')]);
  const { date, versions, browser: engine } = environment(browser);
  const packages = libraries.map((library) => `${library.package} ${versions[library.package]}`);
  return {
    results: `${table(head, rows)}\n\nRun on ${date} in ${engine}, with ${[...new Set(packages)].join(', ')}, bundled with the \`production\` condition.`,
    comparison: table(
      head,
      rows.filter(([title = '']) => [...HEADLINES, SIZE].includes(title)),
    ),
  };
}

const { values } = parseArgs({ options: { write: { type: 'boolean' } } });
const browser = await chromium.launch({
  executablePath: await findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
});
try {
  const { results, comparison } = await compare(browser);
  console.log(results);
  if (values.write) {
    rewrite('docs/comparison.md', { results });
    rewrite('README.md', { comparison });
  }
} finally {
  await browser.close();
}
