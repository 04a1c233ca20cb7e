import type { Browser } from 'playwright-core';
import { type Cell, type Group, ratio } from '../results.ts';
import type { Workload } from '../workloads.ts';
import { check } from './check.ts';
import { buildPayload, type Payload } from './payload.ts';
import { sample } from './sample.ts';
import { TimeLimitError, withTab } from './tab.ts';

export interface Settings {
  runs: number;
  limit: number;
  check: boolean;
}

/** A peer that costs this many times the fastest one decides no target, and is not run again. */
const FAR_BEHIND = 2;

/** Runs the libraries in turn, round after round, so that a slow spell falls on all of them. */
export async function measureGroup(
  browser: Browser,
  workload: Workload,
  size: number,
  settings: Settings,
): Promise<Group> {
  const group: Group = { workload: workload.id, title: workload.title, size, cells: [] };
  const payloads = new Map<Cell, Payload>();
  for (const library of workload.libraries) {
    const cell: Cell = { id: library.id, name: library.name, role: library.role, samples: [] };
    group.cells.push(cell);
    payloads.set(cell, await buildPayload(workload, size, library));
  }

  for (let round = 0; round < settings.runs; round++) {
    for (const [cell, payload] of payloads) {
      if (cell.timedOut || cell.error) continue;
      if (cell.role === 'peer' && ratio(group, cell.id) > FAR_BEHIND) continue;
      try {
        cell.samples.push(await withTab(browser, payload, settings.limit, sample));
      } catch (error) {
        if (error instanceof TimeLimitError) cell.timedOut = true;
        else cell.error = String(error);
      }
    }
  }

  for (const [cell, payload] of payloads) {
    if (!settings.check || cell.role === 'bare' || !cell.samples.length) continue;
    try {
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
