import type { Library } from './workloads.ts';

/** One run. Times are ms of main-thread CPU, heaps are bytes. */
export interface Sample {
  start: number;
  scroll: number;
  scriptPerFrame: number;
  startLayouts: number;
  scrollLayouts: number;
  heap: number;
  blinkHeap: number;
}

/** Of the items that the scroll brings in, how many the library was seen to handle. */
export interface Check {
  handled: number;
  expected: number;
  /** Ms in promise callbacks, which the protocol's ScriptDuration leaves out and only a trace shows. */
  promisesPerFrame: number;
}

/** One library on one page. */
export interface Cell extends Pick<Library, 'id' | 'name' | 'role'> {
  samples: Sample[];
  check?: Check;
  timedOut?: boolean;
  error?: string;
}

/** Every library on one page. */
export interface Group {
  workload: string;
  title: string;
  size: number;
  cells: Cell[];
}

export interface Results {
  date: string;
  hardware: string;
  browser: string;
  /** Seconds that one run may take. */
  limit: number;
  versions: Record<string, string>;
  groups: Group[];
}

export type Metric = keyof Sample | 'total';

export const values = (cell: Cell | undefined, metric: Metric): number[] =>
  (cell?.samples ?? []).map((run) => {
    if (metric === 'total') return run.start + run.scroll;
    return run[metric] + (metric === 'scriptPerFrame' ? (cell?.check?.promisesPerFrame ?? 0) : 0);
  });

/** NaN when there is no run, so that what is computed from it cannot pass for a figure. */
export function median(cell: Cell | undefined, metric: Metric): number {
  const sorted = values(cell, metric).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

export const cellOf = (group: Group | undefined, id: string): Cell | undefined =>
  group?.cells.find((cell) => cell.id === id);

export const overBare = (group: Group | undefined, id: string, metric: Metric): number =>
  median(cellOf(group, id), metric) - median(cellOf(group, 'bare'), metric);

export function fastestPeer(group: Group | undefined): Cell | undefined {
  const peers = group?.cells.filter((cell) => cell.role === 'peer' && cell.samples.length) ?? [];
  return peers.sort((a, b) => median(a, 'total') - median(b, 'total'))[0];
}

export const ratio = (group: Group | undefined, id: string): number =>
  median(cellOf(group, id), 'total') / median(fastestPeer(group), 'total');

export const passedCheck = (cell: Cell | undefined): boolean =>
  !!cell?.check?.expected && cell.check.handled === cell.check.expected;
