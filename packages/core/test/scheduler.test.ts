// @vitest-environment node
import { expect, test, vi } from 'vitest';
import { flush, runSteps, schedule } from '../src/shared/scheduler';

function* job(log, name) {
  for (const phase of ['read', 'write', 'read', 'write']) {
    yield phase;
    log.push(`${name} ${phase}`);
  }
}

test('jobs share their phases, and a probe comes before any read', async () => {
  const log = [];
  runSteps(job(log, 'a'));
  runSteps(job(log, 'b'));
  schedule('probe', () => log.push('probe'));
  expect(log).toEqual([]);
  await null;
  const round = ['a read', 'b read', 'a write', 'b write'];
  expect(log).toEqual(['probe', ...round, ...round]);
});

test('a job that is dropped or throws stops, and the others go on', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const [log, onError] = [[], vi.fn()];
  runSteps(job(log, 'dropped'))();
  runSteps(job(null, 'broken'), onError);
  runSteps(job(log, 'a'));
  flush();
  expect(log).toEqual(['a read', 'a write', 'a read', 'a write']);
  expect([onError.mock.calls.length, error.mock.calls.length]).toEqual([1, 1]);
});
