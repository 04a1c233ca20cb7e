import { expect, test } from 'vitest';
import { readOptions } from '../options.ts';
import { median } from '../results.ts';
import { sizeTable } from '../size/measure.ts';
import { aheadTable } from './ahead.ts';
import { groupTable } from './group-table.ts';
import { fill } from './publish.ts';
import { speedTargets, verdict } from './targets.ts';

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
const target = (name, ...groups) => speedTargets({ groups }).find((t) => t.name.startsWith(name));

test('a median ignores an outlier, and averages an even count', () => {
  expect(median(cell('a', 'peer', [900, 20, 100]), 'total')).toBe(100);
  expect(median(cell('a', 'peer', [40, 20]), 'total')).toBe(30);
});

test.each([
  [[70], {}, 'met'],
  [[71], {}, '**missed**'],
  [[70], { check: { ...check, handled: 8 } }, '**not shown**: check not passed'],
  [[70], { check: undefined }, '**not shown**: check not passed'],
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
  expect(aheadTable([group], [])).toMatch(/total CPU +\| 200 ms +\| fast 100 ms +\|/);
  expect(groupTable(group, 15)).toMatch(/stuck.*did not finish in 15 s/);
});

test('a ceiling does not turn a missed budget into a met one', () => {
  const size = { name: 'a', bytes: 7500, budget: 7000, ceiling: 8000, passed: true };
  expect(sizeTable([size])).toMatch(/7\.50 kB \| 7\.00 kB \| \*\*missed\*\* \| 8\.00 kB/);
});

test('filling a page replaces its blocks and keeps its prose', () => {
  const page = fill('a <!-- x -->old<!-- /x --> b', { x: '$& new' });
  expect(page).toBe('a <!-- x -->\n\n$& new\n\n<!-- /x --> b');
  expect(() => fill(page, { y: '' })).toThrow('<!-- y -->');
});

test.each([
  ['--write -l aos', '--write needs a full run'],
  ['-l aoss', '--library is "aoss"'],
  ['-s 1e3', '--size is "1e3"'],
  ['-w track -l aos', 'has no --library "aos"'],
])('%s is refused', (args, message) => {
  expect(() => readOptions(args.split(' '))).toThrow(message);
});
