import type { Browser } from 'playwright-core';
import { table } from '../report/format.ts';
import type { Payload } from './payload.ts';
import { type Tab, withTab } from './tab.ts';
import { add, type Costs, trace } from './trace.ts';

const kinds: [string, RegExp][] = [
  ['style', /^(UpdateLayoutTree|ParseAuthorStyleSheet)/],
  ['layout', /^Layout$/],
  ['paint', /^(PrePaint|Paint|Layerize|Commit|UpdateLayer)/],
  ['intersection', /Intersection/],
  ['garbage', /GC/],
  ['script', /^(FunctionCall|EvaluateScript|RunMicrotasks|TimerFire|FireAnim|EventDispatch|v8)/i],
];

const ranked = (costs: Costs, most = Infinity) =>
  [...costs].sort(([, a], [, b]) => b.ms - a.ms).slice(0, most);

/** Sampled self time by function. A DOM call includes the style and layout that it forces. */
async function functions(tab: Tab, phase: () => Promise<void>, js: string): Promise<Costs> {
  await tab.cdp.send('Profiler.enable');
  await tab.cdp.send('Profiler.setSamplingInterval', { interval: 200 });
  await tab.cdp.send('Profiler.start');
  await phase();
  const { nodes, samples = [], timeDeltas = [] } = (await tab.cdp.send('Profiler.stop')).profile;

  // The bundler heads each module with a comment that names its file.
  let file = 'top level';
  const files = js.split('\n').map((line) => {
    file = /^ {2}\/\/ \S*?([^/]+\/[^/]+\.[cm]?[jt]sx?)$/.exec(line)?.[1] ?? file;
    return file;
  });
  const names = new Map(
    nodes.map(({ id, callFrame: { functionName, url, lineNumber } }) => [
      id,
      (functionName || (url ? '(anonymous)' : '(the benchmark)')) +
        (url === 'bundle.js' ? ` ${files[lineNumber]}, bundle line ${lineNumber + 1}` : ''),
    ]),
  );

  const costs: Costs = new Map();
  samples.forEach((id, index) => {
    add(costs, names.get(id) ?? '', (timeDeltas[index + 1] ?? 0) / 1000, 1);
  });
  for (const name of ['(idle)', '(program)']) costs.delete(name);
  return costs;
}

function describe(events: Costs, calls: Costs): string {
  const byKind: Costs = new Map();
  for (const [name, { ms }] of events) {
    add(byKind, kinds.find(([, pattern]) => pattern.test(name))?.[0] ?? 'other', ms, 0);
  }
  return [
    ranked(byKind)
      .map(([kind, { ms }]) => `${kind} ${ms.toFixed(1)} ms`)
      .join(', '),
    table(
      ['Trace event', 'Self CPU ms', 'Count'],
      ranked(events, 10).map(([name, { ms, count }]) => [name, ms.toFixed(1), String(count)]),
    ),
    table(
      ['Function', 'Self ms'],
      ranked(calls, 15).map(([name, { ms }]) => [name, ms.toFixed(1)]),
    ),
  ].join('\n\n');
}

/** Where one cell's time goes. Tracing and sampling get a run each, as each skews the other. */
export async function profile(browser: Browser, payload: Payload, limit: number): Promise<string> {
  const named = { ...payload, js: `${payload.js}\n//# sourceURL=bundle.js` };
  const record = (recorder: (tab: Tab, phase: () => Promise<void>) => Promise<Costs>) =>
    withTab(browser, named, limit, async (tab) => ({
      start: await recorder(tab, tab.start),
      scroll: await recorder(tab, tab.scroll),
    }));
  const events = await record(trace);
  const calls = await record((tab, phase) => functions(tab, phase, payload.js));
  return (['start', 'scroll'] as const)
    .map((phase) => `To ${phase}: ${describe(events[phase], calls[phase])}`)
    .join('\n\n');
}
