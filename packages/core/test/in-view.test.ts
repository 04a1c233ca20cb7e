import { expect, test, vi } from 'vitest';
import { inView } from '../src/observe/in-view/in-view';

// jsdom has no IntersectionObserver, so the fallback answers.
function watch(options) {
  const changes = [];
  const onChange = (_, reading) => changes.push(reading.inView);
  return { changes, handle: inView(document.createElement('p'), { ...options, onChange }) };
}

test('the fallback comes within a microtask, and follows fallbackInView', async () => {
  const { handle, changes } = watch({});
  for (const fallbackInView of [undefined, false, true]) {
    handle.update({ fallbackInView });
    await Promise.resolve();
    expect(handle.inView).toBe(fallbackInView ?? true);
  }
  expect(changes).toEqual([true, false, true]);
});

test('the fallback does not come after destroy(), or while skipping', async () => {
  const [destroyed, skipped] = [watch({}), watch({})];
  destroyed.handle.destroy();
  skipped.handle.update({ skip: true });
  await Promise.resolve();
  expect([destroyed.handle.reading, skipped.handle.reading]).toEqual([undefined, undefined]);
});

test.for([
  [true, true, [false]],
  [false, true, []],
  [true, false, []],
])('initialInView %s, then %s, out of view: onChange gets %j', async ([first, then, expected]) => {
  const { handle, changes } = watch({ fallbackInView: false, initialInView: first });
  handle.update({ initialInView: then });
  await vi.waitUntil(() => handle.reading, { interval: 1 });
  expect(changes).toEqual(expected);
});
