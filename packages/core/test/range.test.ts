import { expect, test } from 'vitest';
import { parseRange } from '../src/observe/track/parse-range';

const shown = (value: unknown) =>
  parseRange(value)
    ?.map(([name, share, px]) => `${name} ${px ? `${px}px` : `${share * 100}%`}`)
    .join(' ');

test.each([
  [['entry 0%', 'cover 50%']],
  [[' Entry  0 % ', 'COVER 50%']],
  [['entry', '50%']],
  [['entry 0', 'cover 50%']],
  [['entry0%', 'cover50%']],
  ['entry 0% cover 50%'],
  ['entry 0%, cover 50%'],
  ['entry 0%,cover 50%'],
  ['entry 0 cover 50 %'],
  ['entry 0px 50%'],
  ['entry cover 50%'],
])('%j is entry 0% to cover 50%', (value) => {
  expect(shown(value)).toBe('entry 0% cover 50%');
});

test.each([
  [' Scroll ', 'scroll 0% scroll 100%'],
  ['entry exit', 'entry 0% exit 100%'],
  ['entry 25%', 'entry 25% entry 100%'],
  [['contain'], 'contain 0% contain 100%'],
  [['normal', 'exit-crossing 12,5%'], 'cover 0% exit-crossing 12.5%'],
  [['entry −40 px', 'exit 150%'], 'entry -40px exit 150%'],
  [['scroll', 'scroll 300px'], 'scroll 0% scroll 300px'],
  // Only some sizes of element make these run forwards.
  [['entry 100%', 'cover 25%'], 'entry 100% cover 25%'],
  [['cover 40%', 'entry 100%'], 'cover 40% entry 100%'],
])('%j is %s', (value, expected) => {
  expect(shown(value)).toBe(expected);
});

test.each([
  [''],
  ['all'],
  [true],
  [{}],
  [[]],
  [['entry', '']],
  [['entry', null]],
  [['entry', 'contain', 'exit']],
  [['start end', 'end start']],
  [['entry 0%', 'cover 50']],
  [['entry 0%', 'cover 0.5']],
  [['entry 0%', 'cover 1.2.3%']],
  [['entry 0%', 'cover half%']],
  [['entry 0%', 'cover 50vh']],
  [['cover 80%', 'cover 20%']],
  [['cover 50%', 'cover 50%']],
  [['exit', 'entry']],
  [['scroll 0%', 'cover 50%']],
])('%j is senseless', (value) => {
  expect(parseRange(value)).toBeUndefined();
});
