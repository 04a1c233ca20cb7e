// Type-checks the manual's code samples against the built packages. See README.md beside this.
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelteCheck, vueTsc } from './checkers.mjs';
import { readFences } from './fences.mjs';
import { carryImports } from './imports.mjs';

const SCRIPTS = ['js', 'jsx', 'ts', 'tsx'];
const CHECKERS = [
  { languages: [...SCRIPTS, 'vue'], check: vueTsc },
  { languages: ['svelte'], check: svelteCheck },
];
/** Samples with planted faults. If one goes unreported, the check itself is broken. */
const MISTAKES = 'e2e/docs/mistakes.md';
/** "Implicitly has an 'any' type", which JavaScript has no annotation to answer. */
const IMPLICIT_ANY = [7005, 7006, 7019, 7031, 7034];

const root = join(import.meta.dirname, '../..');
const scratch = join(import.meta.dirname, 'dist');
const read = (page) => readFileSync(join(root, page), 'utf8');

function manualPages() {
  return globSync(['README.md', 'docs/*.md', 'packages/*/README.md'], { cwd: root }).sort();
}

function samplesOf(page) {
  const importsFor = carryImports();
  return readFences(page, read(page)).map((fence) => ({
    ...fence,
    file: `${page.replace(/\W/g, '-')}-${fence.line}.${fence.language}`,
    carried: SCRIPTS.includes(fence.language) ? importsFor(fence) : [],
  }));
}

const isTypeScript = ({ language, code }) => language.startsWith('ts') || /lang=.ts/.test(code);

async function faultsIn(samples, check) {
  const folder = join(scratch, check.name);
  mkdirSync(folder, { recursive: true });
  const config = { extends: '../../tsconfig.json', include: ['*', '../../names.d.ts'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  // Imports are hoisted, so they can go last and leave the line numbers alone.
  for (const { file, code, carried } of samples) {
    writeFileSync(join(folder, file), [code, ...carried].join('\n'));
  }

  return (await check(folder)).flatMap(({ file, line, code, message }) => {
    const sample = samples.find((each) => each.file === file);
    if (!sample) return { place: `${file}:${line}`, message };
    if (IMPLICIT_ANY.includes(code) && !isTypeScript(sample)) return [];
    // An unfinished statement is reported in the carried imports, so stop at the closing fence.
    const within = Math.min(line, sample.code.split('\n').length + 1);
    return { page: sample.page, place: `${sample.page}:${sample.line + within}`, message };
  });
}

/** Where the planted faults and the reported ones differ. */
function blindSpots(reported) {
  const planted = read(MISTAKES)
    .split('\n')
    .flatMap((text, index) => (/(\/\/|<!--) wrong/.test(text) ? `${MISTAKES}:${index + 1}` : []));
  const missed = planted.filter((place) => !reported.some((fault) => fault.place === place));
  return [
    ...missed.map((place) => ({ place, message: 'This planted fault was not reported.' })),
    ...reported.filter(({ place }) => !planted.includes(place)),
  ];
}

function tally(samples) {
  const languages = samples.map(({ language }) => language).sort();
  const count = (language) => languages.filter((each) => each === language).length;
  const counts = [...new Set(languages)].map((language) => `${count(language)} ${language}`);
  return `${samples.length} samples (${counts.join(', ')})`;
}

const manual = manualPages().flatMap(samplesOf);
const samples = [...manual, ...samplesOf(MISTAKES)];
const writtenIn = (languages) => samples.filter(({ language }) => languages.includes(language));

rmSync(scratch, { recursive: true, force: true });
const runs = CHECKERS.map(({ languages, check }) => faultsIn(writtenIn(languages), check));
const reported = (await Promise.all(runs)).flat();
rmSync(scratch, { recursive: true });

const faults = [
  ...reported.filter(({ page }) => page !== MISTAKES),
  ...blindSpots(reported.filter(({ page }) => page === MISTAKES)),
];
for (const { place, message } of faults) console.error(`${place}: ${message}`);

const checked = writtenIn(CHECKERS.flatMap(({ languages }) => languages));
console.log(`Checked ${tally(manual.filter((sample) => checked.includes(sample)))}.`);
console.log(`Did not check ${tally(manual.filter((sample) => !checked.includes(sample)))}.`);
console.log(`Faults: ${faults.length}. Took ${Math.round(process.uptime())} s.`);
if (faults.length) process.exitCode = 1;
