// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { spring } from '../src/add-ons/spring';

const pointsOf = ({ easing }) => easing.slice('linear('.length, -1).split(',').map(Number);

async function warningsOf(run) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  await run();
  return warn.mock.calls.map(([message]) => message);
}

test('a time is ms or seconds, and needs no browser', () => {
  expect(spring({ duration: '0.5s' })).toEqual(spring({ duration: 500, bounce: 0.3 }));
  expect(spring({ duration: '0.5s' }).duration).toBe(500);
});

test('with no bounce it never passes its end', () => {
  const points = pointsOf(spring({ bounce: 0 }));
  expect(points).toEqual(points.toSorted((a, b) => a - b));
});

test.each([
  { bounce: 1 },
  { bounce: 1e-16 },
  { stiffness: 1e9, damping: 1e-9 },
  { stiffness: 1e-9, damping: 1e9 },
  { damping: 20.0000000001 },
])('%j is a finite curve from 0 to 1, short enough for an option', (options) => {
  const result = spring(options);
  const points = pointsOf(result);
  expect([points[0], points.at(-1)]).toEqual([0, 1]);
  expect([result.duration, ...points].every((value) => value >= 0 && value < Infinity)).toBe(true);
  expect(result.easing.length).toBeLessThan(2500);
});

test.each([
  [
    { bounce: 30, duration: 500 },
    'spring bounce 30 is not a number from 0 to 1',
    { duration: 500 },
  ],
  [{ bounce: 0, duration: 'slow' }, 'spring duration "slow" is not a time', { bounce: 0 }],
  [{ stiffness: 200, damping: 0 }, 'spring damping 0 is not a number above 0', { stiffness: 200 }],
  [{ mass: Number.NaN }, 'spring mass NaN is not a number above 0', {}],
  [{ stiffness: 200, duration: 500 }, 'ignores bounce and duration', { stiffness: 200 }],
  [{ stifness: 200 }, 'did you mean stiffness?', {}],
  [0.5, 'options 0.5 is not an object', {}],
])('%j is warned of once, and the rest is used', async (options, message, rest) => {
  const warnings = await warningsOf(() => expect(spring(options)).toEqual(spring(rest)));
  expect(warnings).toEqual([expect.stringContaining(message)]);
});

test('a duration that was meant as seconds stays ms, with a warning', async () => {
  const warnings = await warningsOf(() => expect(spring({ duration: 0.5 }).duration).toBe(0.5));
  expect(warnings).toEqual([expect.stringContaining('0.5s')]);
});
