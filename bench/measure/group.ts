import type { Browser } from 'playwright-core';
import { type Cell, fastestPeer, type Group, ratio, type WheelSample } from '../results.ts';
import type { Library, Workload } from '../workloads.ts';
import { check } from './check.ts';
import { buildPayload, type Payload } from './payload.ts';
import { sample } from './sample.ts';
import { type Tab, TimeLimitError, withTab } from './tab.ts';
import { sampleWheel } from './wheel.ts';

export interface Settings {
  runs: number;
  limit: number;
  check: boolean;
  /** Gives every library every run, and a check. */
  thorough: boolean;
}

/** A peer within this multiple of the fastest may turn out to be the fastest. */
const CLOSE = 1.1;

/** Runs the libraries in turn, round after round, so that a slow spell falls on all of them. */
async function runRounds<Run>(
  browser: Browser,
  workload: Workload,
  size: number,
  settings: Settings,
  run: (tab: Tab, library: Library) => Promise<Run>,
  runsAgain: (group: Group<Run>, cell: Cell<Run>) => boolean,
): Promise<Group<Run>> {
  const group: Group<Run> = { workload: workload.id, title: workload.title, size, cells: [] };
  const entrants: [Cell<Run>, Library, Payload][] = [];
  for (const library of workload.libraries) {
    const cell = { id: library.id, name: library.name, role: library.role, samples: [] };
    group.cells.push(cell);
    entrants.push([cell, library, await buildPayload(workload, size, library)]);
  }

  for (let round = 0; round < settings.runs; round++) {
    for (const [cell, library, payload] of entrants) {
      if (cell.timedOut || cell.error) continue;
      if (round && !settings.thorough && !runsAgain(group, cell)) continue;
      try {
        const job = (tab: Tab): Promise<Run> => run(tab, library);
        cell.samples.push(await withTab(browser, payload, settings.limit, job));
      } catch (error) {
        if (error instanceof TimeLimitError) cell.timedOut = true;
        else cell.error = String(error);
      }
    }
  }
  return group;
}

/** Only what decides a target is run again: Sightline and the fastest peers, unless far apart. */
function decidesTarget(group: Group, cell: Cell): boolean {
  const ours = group.cells.filter(({ role }) => role === 'sightline');
  if (ours.length && ours.every(({ id }) => ratio(group, id) < 0.4)) return false;
  if (cell.role === 'peer') return cell === fastestPeer(group) || ratio(group, cell.id) < CLOSE;
  return cell.role === 'sightline';
}

/** The CPU that each library takes on one page, and whether Sightline did the whole job. */
export async function measureGroup(
  browser: Browser,
  workload: Workload,
  size: number,
  settings: Settings,
): Promise<Group> {
  const group = await runRounds(browser, workload, size, settings, sample, decidesTarget);

  for (const [index, library] of workload.libraries.entries()) {
    const cell = group.cells[index];
    const wanted = settings.thorough ? library.role !== 'bare' : library.role === 'sightline';
    if (!settings.check || !wanted || !cell?.samples.length) continue;
    try {
      const payload = await buildPayload(workload, size, library);
      // Watching slows the page, so it gets more time.
      cell.check = await withTab(browser, payload, settings.limit * 2, (tab) =>
        check(tab, workload.job),
      );
    } catch (error) {
      cell.error = String(error);
    }
  }
  return group;
}

/** What a reader with a wheel and a slow CPU meets, for each library. */
export const measureWheel = (
  browser: Browser,
  workload: Workload,
  size: number,
  settings: Settings,
): Promise<Group<WheelSample>> =>
  runRounds(
    browser,
    workload,
    size,
    settings,
    (tab, { line = 0 }) => sampleWheel(tab, line),
    // A longest task is one event, so any library's can double from one run to the next.
    () => true,
  );
