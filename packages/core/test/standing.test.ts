// @vitest-environment node
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { initialStanding, isBusy, isFinished, nextStep } from '../src/machine/standing';

const POSITIONS = ['ahead', 'approaching', 'inside', 'departing', 'passed'];

/** Applies readings, pauses and resumes, and lists what is told. */
function run(inputs, standing = {}) {
  const told = [];
  for (const input of inputs) {
    standing = POSITIONS.includes(input)
      ? { ...standing, position: input }
      : { ...standing, isPaused: input === 'pause' };
    for (let step = nextStep(standing); step; step = nextStep(standing)) {
      standing = step.standing;
      const { type, ahead } = step.event ?? {};
      if (step.notice) told.push(step.notice);
      if (type) told.push(ahead ? `${type} ahead` : type);
    }
  }
  return { told, standing };
}

test.for([
  ['ahead approaching', ''],
  ['passed', ''],
  ['inside inside', 'enter, ENTER'],
  ['ahead approaching inside departing passed', 'enter, ENTER, leave, LEAVE, GONE'],
  ['inside approaching ahead', 'enter, ENTER, leave, LEAVE ahead, GONE ahead'],
  ['inside passed ahead', 'enter, ENTER, leave, GONE, GONE ahead'],
  ['passed approaching', 'LEAVE ahead'],
  ['pause inside', ''],
  ['pause inside resume', 'enter, ENTER'],
  ['ahead pause inside ahead resume', ''],
  ['inside pause passed inside resume', 'enter, ENTER'],
])('%s tells: %s', ([inputs, expected]) => {
  expect(run(inputs.split(' ')).told.join(', ')).toBe(expected);
});

test('a pause from within onEnter holds the entrance back, and drops it if the element leaves', () => {
  const { standing } = nextStep({ position: 'inside' });
  expect(run(['pause', 'resume'], standing).told).toEqual(['ENTER']);
  expect(run(['pause', 'passed', 'resume'], standing).told).toEqual(['leave']);
});

test('an item that was shown while inactive hears that it is out of sight', () => {
  expect(run(['ahead'], initialStanding('shown')).told).toEqual(['GONE ahead']);
  expect(run(['ahead'], initialStanding('hidden')).told).toEqual([]);
});

test('in any order of readings and pauses, what is told agrees with where the item is', () => {
  const inputs = fc.array(fc.constantFrom(...POSITIONS, 'pause', 'resume'), {
    maxLength: 30,
    size: 'max',
  });
  const property = fc.property(inputs, fc.constantFrom(...POSITIONS), (earlier, last) => {
    const { told, standing } = run([...earlier, last, 'resume']);
    const notices = told.filter((word) => word === 'enter' || word === 'leave');
    expect(notices).toEqual(notices.map((_, index) => (index % 2 ? 'leave' : 'enter')));
    expect(notices.length % 2 === 1).toBe(last === 'inside');
    expect(told.filter((word) => word === 'ENTER')).toHaveLength(Math.ceil(notices.length / 2));
    expect(told.at(-1) === 'ENTER').toBe(last === 'inside');
    expect(isBusy('shown', standing)).toBe(last !== 'ahead' && last !== 'passed');
    expect(isFinished('shown', standing, true)).toBe(last !== 'inside');
    expect(isFinished('shown', standing, false)).toBe(false);
    expect(run(['pause', ...earlier.filter((input) => input !== 'resume')]).told).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
