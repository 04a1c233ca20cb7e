// The WOW.js drop-in beside WOW.js, on boxes that all start together and all finish together.
import { type Browser, chromium } from 'playwright-core';
import { findChromium } from '../../e2e/harness/find-browser.mjs';
import { environment } from '../environment.ts';
import { buildPayload, type Payload } from '../measure/payload.ts';
import { type Tab, withTab } from '../measure/tab.ts';
import { milliseconds, table, times } from '../report/format.ts';
import type { Library, Workload } from '../workloads.ts';

const RUNS = 5;
const LIMIT_SECONDS = 60;

const libraries: Library[] = [
  { id: 'wow', name: 'WOW.js 1.2.2', role: 'peer', entry: '../wow/libraries/wow.ts' },
  { id: 'sightline', name: 'Sightline', role: 'sightline', entry: '../wow/libraries/sightline.ts' },
];

const BOX = '<div class="wow fadeInUp" style="width:24px;height:24px;background:teal"></div>';

const workload: Workload = {
  id: 'wow',
  title: 'Boxes that finish together',
  job: 'reveal',
  sizes: [60, 200, 600],
  markup: (size) =>
    `<style>.wow { visibility: hidden }</style>
    <div style="display:flex;flex-wrap:wrap;gap:2px">${BOX.repeat(size)}</div>
    <div style="height:2000px"></div>`,
  libraries,
};

/** The main thread's CPU in ms, from loading the page until every box has played and lost its class. */
async function playAll(tab: Tab, size: number): Promise<number> {
  const tally = await tab.page.evaluateHandle(() => {
    const played = new Set<EventTarget | null>();
    addEventListener('animationend', ({ target, elapsedTime }) => {
      if (elapsedTime) played.add(target);
    });
    return played;
  });
  const before = await tab.counters();
  await tab.start();
  await tab.page.waitForFunction(
    ({ tally, size }) => tally.size === size && !document.querySelector('.animated'),
    { tally, size },
    { polling: 200, timeout: 0 },
  );
  // What follows from the last finish comes in the next frames.
  await tab.page.waitForTimeout(200);
  return (await tab.counters()).cpu - before.cpu;
}

const middleOf = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Each library's median. They take turns, so that a busy spell falls on both. */
async function measure(browser: Browser, size: number): Promise<number[]> {
  const runs = new Map<Payload, number[]>();
  for (const library of libraries) runs.set(await buildPayload(workload, size, library), []);
  for (let run = 0; run < RUNS; run++) {
    for (const [payload, cpu] of runs) {
      cpu.push(await withTab(browser, payload, LIMIT_SECONDS, (tab) => playAll(tab, size)));
    }
  }
  return [...runs.values()].map(middleOf);
}

const browser = await chromium.launch({
  executablePath: await findChromium(),
  args: ['--disable-gpu', '--disable-quic'],
});
try {
  const setting = environment(browser);
  console.log(`${workload.title}: CPU from load to rest, median of ${RUNS}`);
  console.log(`${setting.browser} on ${setting.hardware}\n`);
  const asked = process.argv.slice(2).map(Number);
  const rows: string[][] = [];
  for (const size of asked.length ? asked : workload.sizes) {
    const [theirs = NaN, ours = NaN] = await measure(browser, size);
    rows.push([`${size}`, milliseconds(theirs), milliseconds(ours), times(ours / theirs)]);
  }
  console.log(table(['Boxes', ...libraries.map(({ name }) => name), 'Ratio'], rows));
} finally {
  await browser.close();
}
