import type { Tab } from './tab.ts';

/** Self time in ms, and calls where they are known, by name. */
export type Costs = Map<string, { ms: number; count: number }>;

interface TraceEvent {
  name: string;
  ph: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
}

export function add(costs: Costs, name: string, ms: number, count: number): void {
  const old = costs.get(name) ?? { ms: 0, count: 0 };
  costs.set(name, { ms: old.ms + ms, count: old.count + count });
}

/** The trace events of the page's main thread, in order. */
async function record(tab: Tab, phase: () => Promise<void>): Promise<TraceEvent[]> {
  const all: TraceEvent[] = [];
  tab.cdp.on('Tracing.dataCollected', collect);
  function collect({ value }: { value: unknown[] }): void {
    for (const event of value) all.push(event as TraceEvent);
  }
  const includedCategories = [
    'devtools.timeline',
    'disabled-by-default-devtools.timeline',
    'v8.execute',
  ];
  await tab.cdp.send('Tracing.start', {
    traceConfig: { includedCategories, excludedCategories: ['*'] },
  });
  await phase();
  const complete = new Promise((resolve) => tab.cdp.once('Tracing.tracingComplete', resolve));
  await tab.cdp.send('Tracing.end');
  await complete;
  tab.cdp.off('Tracing.dataCollected', collect);

  const main = all.find((event) => event.name === 'FireAnimationFrame');
  return all
    .filter(({ ph, pid, tid }) => ph === 'X' && pid === main?.pid && tid === main.tid)
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0));
}

/** The main thread's longest task, in ms by the clock. */
export async function longestTask(tab: Tab, phase: () => Promise<void>): Promise<number> {
  const tasks = (await record(tab, phase)).filter(({ name }) => name === 'RunTask');
  if (!tasks.length) throw new Error('The trace holds no task.');
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur / 1000), 0);
}

/** The main thread's CPU by trace event, each less the events inside it. */
export async function trace(tab: Tab, phase: () => Promise<void>): Promise<Costs> {
  const events = await record(tab, phase);
  const costs: Costs = new Map();
  let enclosing: TraceEvent[] = [];
  for (const event of events) {
    enclosing = enclosing.filter(({ ts, dur = 0 }) => ts + dur > event.ts);
    const ms = (event.tdur ?? 0) / 1000;
    const parent = enclosing.at(-1);
    add(costs, event.name, ms, 1);
    if (parent) add(costs, parent.name, -ms, 0);
    enclosing.push(event);
  }
  return costs;
}
