import { expect, test } from 'vitest';
import { merge } from '../merge.ts';
import { readOptions } from '../options.ts';
import { median } from '../results.ts';
import { isOverLimit } from '../size/measure.ts';
import { aheadList } from './ahead.ts';
import { groupTable } from './group-table.ts';
import { measuredText } from './measured.ts';
import { fill } from './publish.ts';
import { cpuSummary, entryTable, headline } from './summary.ts';
import { sizeTargets, speedTargets, verdict } from './targets.ts';

const check = { handled: 9, expected: 9, promisesPerFrame: 0 };
const cell = (id, role, totals, { sample, ...rest } = {}) => ({
  id,
  name: id,
  role,
  check,
  samples: totals.map((total) => ({ start: 10, scroll: total - 10, ...sample })),
  ...rest,
});
const grid = (size, ...cells) => ({ workload: 'grid', title: 'Grid', size, cells });
const peers = [
  cell('slow', 'peer', [300]),
  cell('stuck', 'peer', [], { timedOut: true }),
  cell('fast', 'peer', [100]),
];
const setting = {
  date: '2030-01-02',
  browser: 'B',
  hardware: 'H',
  limit: 10,
  runs: 5,
  versions: { core: '2' },
};
const target = (name, ...groups) => speedTargets({ groups }).find((t) => t.name.startsWith(name));

test('a median ignores an outlier, and averages an even count', () => {
  expect(median(cell('a', 'peer', [900, 20, 100]), 'total')).toBe(100);
  expect(median(cell('a', 'peer', [40, 20]), 'total')).toBe(30);
});

test.each([
  [[65], {}, 'met'],
  [[66], {}, '**missed**'],
  [[65], { check: { ...check, handled: 8 } }, '**not shown**: check not passed'],
  [[65], { check: undefined }, '**not shown**: check not passed'],
  [[], { timedOut: true }, 'not measured'],
])('%j ms with %j against the fastest peer’s 100 ms is %s', (totals, rest, expected) => {
  const group = grid(10_000, cell('sightline', 'sightline', totals, rest), ...peers);
  expect(verdict(target('CPU, default entry, 10,000', group))).toBe(expected);
});

test('script growth counts promise callbacks, and not the bare page', () => {
  const page = (size, promisesPerFrame) =>
    grid(
      size,
      cell('bare', 'bare', [20], { sample: { scriptPerFrame: 1 } }),
      cell('sightline', 'sightline', [50], {
        sample: { scriptPerFrame: 2 },
        check: { ...check, promisesPerFrame },
      }),
    );
  expect(target('Script per frame, default', page(1000, 0), page(10_000, 1)).value).toBe(2);
});

test('the tables name a peer that is ahead, and one that did not finish', () => {
  const group = grid(100, cell('sightline', 'sightline', [200]), ...peers);
  expect(aheadList({ groups: [group] }, [])).toBe(
    '- **Grid, 100 items:** fast, 100 ms against 200 ms.',
  );
  expect(groupTable(group, 15)).toMatch(/stuck.*did not finish in 15 s/);
});

test('only the limit fails a size, and it does not turn a missed target into a met one', () => {
  const size = { id: 'track', name: 'a', bytes: 5100, limit: 5100 };
  expect([size, { ...size, bytes: 5101 }].map(isOverLimit)).toEqual([false, true]);
  expect(verdict(sizeTargets([size]).find(({ name }) => name === 'Size, a'))).toBe('**missed**');
});

test('the summaries come from the results, and the limit is no peer', () => {
  const missed = { check: { ...check, handled: 8 } };
  const group = grid(
    100,
    cell('limit', 'limit', [50]),
    cell('sightline', 'sightline', [90], missed),
    cell('lite', 'sightline', [80]),
    cell('aos', 'peer', [200]),
    cell('sal', 'peer', [100]),
  );
  const run = (id, role, delay) => ({ id, name: id, role, samples: [{ longestTask: 9, delay }] });
  const wheel = { cells: [run('lite', 'sightline', 40), run('sal', 'peer', 30)] };
  const results = { ...setting, groups: [group], wheel };

  expect(cpuSummary(results)).toMatch(/lite\*\* +\| 0\.80 × +\| 9 ms +\| 40 ms/);
  expect(cpuSummary(results)).toContain('0.90 × (missed items)');
  expect(aheadList(results, [])).toBe('- **Delay:** sal, 30 ms against 40 ms.');
  expect(headline(results, [])).toMatch(/CPU, 100 cards \| – +\| 0\.40 × +\| 0\.45 ×/);
  expect(entryTable([{ id: 'lite', bytes: 12_340 }])).toMatch(/lite` +\| 12\.3 kB/);
});

test('React comes first in the README, against the faster of Motion’s two', () => {
  const cells = [
    cell('mini', 'sightline', [60]),
    cell('motion', 'peer', [150]),
    cell('lazy-motion', 'peer', [100]),
  ];
  const react = { ...grid(30, ...cells), workload: 'react' };
  expect(
    headline({ ...setting, groups: [grid(30), react] }, [{ id: 'motion-div', bytes: 40_000 }]),
  ).toMatch(/40\.0 kB.*\n.*30 cards \| 0\.60 × +\| 1\.50 × +\| 1\.00 ×[\s\S]*AOS/);
  expect(target('CPU, React', react)).toMatchObject({ value: 0.6, most: 0.8 });
});

test('a page that was not run again is published as an earlier run’s, until it is', () => {
  const old = { ...setting, date: '2030-01-01', versions: { core: '1' } };
  const saved = { ...old, groups: [grid(30), grid(100), grid(1000)] };
  const first = merge(saved, { ...setting, groups: [grid(100)] });
  const second = merge(first, { ...setting, groups: [grid(30)] });
  const note = 'From an earlier run (2030-01-01, core 1): Grid, 1,000 items.';
  expect(second.groups.map(({ size }) => size)).toEqual([30, 100, 1000]);
  expect(measuredText(second)).toContain(note);
  expect(headline(second, [])).toContain(note);

  const hasty = merge(second, { ...setting, runs: 3, groups: [grid(1000)] });
  expect(measuredText(hasty)).toMatch(
    /medians of 3 runs[\s\S]*\(medians of 5 runs\): Grid, 30 items; Grid, 100/,
  );
  expect(measuredText(merge(second, { ...setting, groups: [grid(1000)] }))).not.toContain(
    'earlier',
  );
});

test('filling a page replaces its blocks and keeps its prose', () => {
  const page = fill('a <!-- x -->old<!-- /x --> b', { x: '$& new' });
  expect(page).toBe('a <!-- x -->\n\n$& new\n\n<!-- /x --> b');
  expect(() => fill(page, { y: '' })).toThrow('<!-- y -->');
});

test.each([
  ['--write -l aos', '--write needs whole pages'],
  ['--write -s 31', 'one of the workloads'],
  ['-l aoss', '--library is "aoss"'],
  ['-s 1e3', '--size is "1e3"'],
  ['-w wheel --profile', 'choose another --workload'],
  ['-w track -l aos', 'has no --library "aos"'],
])('%s is refused', (args, message) => {
  expect(() => readOptions(args.split(' '))).toThrow(message);
});
