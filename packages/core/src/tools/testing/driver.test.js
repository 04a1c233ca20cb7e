// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { inView, reveal, scan, track } from '../../entries/index';
import * as mini from '../../entries/mini';
import { installTestDriver } from './index';

let driver;
let a;
let b;
const handles = [];
const keep = (handle) => handles[handles.push(handle) - 1];
const states = () => [a, b].map((element) => element.dataset.revealState);

beforeEach(() => {
  document.body.innerHTML = '<p id="a" data-reveal></p><p id="b" data-reveal></p>';
  [a, b] = document.body.children;
  driver = installTestDriver();
});

afterEach(() => {
  for (const handle of handles.splice(0)) handle.destroy();
  driver.restore();
  vi.useRealTimers();
});

test('takes one element, then all, through a reveal', async () => {
  keep(scan());
  expect(states()).toEqual(['hidden', 'hidden']);
  await driver.enter(a);
  expect(states()).toEqual(['animating', 'hidden']);
  await driver.enter();
  await driver.finish('#b');
  expect(states()).toEqual(['animating', 'shown']);
  await driver.finish();
  expect(states()).toEqual(['shown', 'shown']);
  await driver.leave(a);
  expect(driver.observed()).toEqual([b]);
});

test('works with faked timers, a delay and an exit', async () => {
  vi.useFakeTimers();
  const handle = keep(reveal(a, { once: false, exit: true, delay: 500, threshold: 0.5 }));
  await driver.setRatio(a, 0.2);
  expect(handle.state).toBe('hidden');
  await driver.enter(a);
  await driver.finish();
  expect(handle.state).toBe('shown');
  await driver.setRatio(a, 0.2);
  expect(handle.state).toBe('resetting');
  await driver.finish();
  expect(handle.state).toBe('hidden');
});

test('does not finish what is paused', async () => {
  const handle = keep(reveal(a));
  await driver.enter(a);
  handle.pause();
  await driver.finish();
  expect(handle.state).toBe('animating');
  handle.resume();
  await driver.finish();
  expect(handle.state).toBe('shown');
});

test("judges a ratio by each observer's threshold", async () => {
  const low = keep(inView(a, { threshold: 0.25 }));
  const high = keep(inView(a, { threshold: 0.75 }));
  expect([low.inView, high.inView]).toEqual([undefined, undefined]);
  await driver.setRatio(a, 0.5);
  expect([low.inView, high.inView]).toEqual([true, false]);
  await driver.leave();
  expect([low.inView, high.inView]).toEqual([false, false]);
});

test('remembers where an element is for a later observer', async () => {
  await driver.enter(a);
  const handle = keep(inView(a));
  await driver.leave(b);
  expect(handle.inView).toBe(true);
});

test('sets progress, with a direction that follows it', async () => {
  const handle = keep(track(a));
  await driver.setProgress(a, 0.6, { velocity: 300 });
  expect(handle.reading).toMatchObject({ progress: 0.6, velocity: 300, inView: true });
  expect(handle.reading.direction.vertical).toBe('down');
  await driver.setProgress(a, 0);
  expect(handle.reading).toMatchObject({ progress: 0, velocity: 0, inView: false });
  expect(handle.reading.direction.vertical).toBe('up');
});

test('sets progress whatever the range, and keeps the page in view at its ends', async () => {
  const onLeave = vi.fn();
  const page = keep(track(document.documentElement, { range: 'scroll', onLeave }));
  const part = keep(track(a, { range: ['entry 0%', 'cover 50%'], clamp: true }));
  for (const progress of [0, 0.4, 1]) {
    await driver.setProgress('html, #a', progress);
    expect(page.reading).toMatchObject({ progress, inView: true });
    expect(part.reading.progress).toBe(progress);
  }
  expect(onLeave).not.toHaveBeenCalled();
});

test('refuses what makes no sense', async () => {
  await expect(driver.enter('#none')).rejects.toThrow('#none has no element');
  await expect(driver.enter(null)).rejects.toThrow('null has no element');
  await expect(driver.setRatio(a, 50)).rejects.toThrow('ratio 50 is not 0 to 1');
  expect(installTestDriver).toThrow('installed already');
});

test('restore() leaves nothing behind, and content then shows by itself', () => {
  driver.restore();
  expect('animate' in Element.prototype).toBe(false);
  expect(keep(reveal(a)).state).toBe('shown');
});

test("uses and restores the environment's own animate()", async () => {
  driver.restore();
  const animation = { playState: 'running', finish: vi.fn() };
  const animate = () => animation;
  Element.prototype.animate = animate;
  driver = installTestDriver();
  expect(a.animate(null, 100)).toBe(animation);
  await driver.finish();
  expect(animation.finish).toHaveBeenCalledOnce();
  driver.restore();
  expect(Element.prototype.animate).toBe(animate);
  delete Element.prototype.animate;
});

test('drives the small engine and its inView', async () => {
  const notices = [];
  keep(mini.scan(document, { once: false, onReset: ({ id }) => notices.push(`reset ${id}`) }));
  const seen = keep(mini.inView(b, { threshold: 0.5 }));
  await driver.enter(a);
  expect(states()).toEqual(['animating', 'hidden']);
  await driver.finish();
  expect(states()).toEqual(['shown', 'hidden']);
  await driver.leave(a);
  expect([states(), notices]).toEqual([['hidden', 'hidden'], ['reset a']]);
  await driver.setRatio(b, 0.4);
  expect(seen.inView).toBe(false);
  await driver.setRatio(b, 0.6);
  expect(seen.inView).toBe(true);
});
