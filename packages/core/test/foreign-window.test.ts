// @vitest-environment node
import { JSDOM } from 'jsdom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { onConditions } from '../src/shared/conditions';

test("conditions are heard on a jsdom window that stands beside Node's own globals", () => {
  const { window } = new JSDOM();
  vi.stubGlobal('window', window);
  onTestFinished(() => void vi.unstubAllGlobals());
  const listener = vi.fn();
  const stop = onConditions(listener);
  window.dispatchEvent(new window.Event('resize'));
  stop();
  window.dispatchEvent(new window.Event('resize'));
  expect(listener).toHaveBeenCalledTimes(1);
});
