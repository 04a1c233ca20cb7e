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

/** One run with a wheel on a slowed CPU. Times are ms by the clock. */
export interface WheelSample {
  longestTask: number;
  /** From the notch that takes a row over the library's line to its first visible frame: the median. */
  delay: number;
  worstDelay: number;
  /** Of the `rows` that crossed the line, how many were seen partly transparent. */
  faded: number;
  rows: number;
}

/** Of the items that the scroll brings in, how many the library was seen to handle. */
export interface Check {
  handled: number;
  expected: number;
  /** Ms in promise callbacks, which the protocol's ScriptDuration leaves out and only a trace shows. */
  promisesPerFrame: number;
}

/** One library on one page. */
export interface Cell<Run = Sample> extends Pick<Library, 'id' | 'name' | 'role'> {
  samples: Run[];
  check?: Check;
  timedOut?: boolean;
  error?: string;
}

/** Every library on one page. */
export interface Group<Run = Sample> {
  workload: string;
  title: string;
  size: number;
  cells: Cell<Run>[];
  /** How it was measured, if not as the rest of the results were. */
  earlier?: Setting;
}

/** When, on what and how figures were measured. */
export interface Setting {
  date: string;
  hardware: string;
  browser: string;
  /** Seconds that one run may take. */
  limit: number;
  runs: number;
  versions: Record<string, string>;
}

export interface Results extends Setting {
  groups: Group[];
  wheel?: Group<WheelSample>;
}

export type Metric = keyof Sample | 'total';

export const values = (cell: Cell | undefined, metric: Metric): number[] =>
  (cell?.samples ?? []).map((run) => {
    if (metric === 'total') return run.start + run.scroll;
    return run[metric] + (metric === 'scriptPerFrame' ? (cell?.check?.promisesPerFrame ?? 0) : 0);
  });

/** The median. NaN when there is no run, so that what is computed from it cannot pass for a figure. */
export function middle(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const place = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(place)] ?? NaN) + (sorted[Math.ceil(place)] ?? NaN)) / 2;
}

export const median = (cell: Cell | undefined, metric: Metric): number =>
  middle(values(cell, metric));

export const wheelMedian = (
  cell: Cell<WheelSample> | undefined,
  metric: keyof WheelSample,
): number =>
  // JSON keeps a missing figure as null.
  middle(cell?.samples.map((run) => run[metric] ?? NaN) ?? []);

export const findGroup = ({ groups }: Results, workload: string, size: number): Group | undefined =>
  groups.find((group) => group.workload === workload && group.size === size);

export const cellOf = <Run>(group: Group<Run> | undefined, id: string): Cell<Run> | undefined =>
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
