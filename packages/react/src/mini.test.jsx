// @vitest-environment jsdom
import { installTestDriver } from '@sightline/core/testing';
import { act, cleanup, render } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { InView, SightlineProvider, useInView } from './mini';

let driver;

beforeEach(() => {
  driver = installTestDriver();
});

afterEach(() => {
  cleanup();
  driver.restore();
  vi.restoreAllMocks();
});

function Status({ present = true, ...options }) {
  const { ref, inView, measured } = useInView(options);
  return (
    <output>
      {present && <i ref={ref} />}
      {measured ? `${inView}` : 'unknown'}
    </output>
  );
}

test("useInView takes the provider's defaults, under its own options", async () => {
  const { container } = render(
    <SightlineProvider inView={{ once: true, threshold: 1 }}>
      <Status threshold={0.5} />
    </SightlineProvider>,
  );
  await act(() => driver.setRatio('i', 0.4));
  expect(container.textContent).toBe('false');
  await act(() => driver.setRatio('i', 0.6));
  expect([container.textContent, driver.observed()]).toEqual(['true', []]);
});

test.for([
  [{}, 'unknown'],
  [{ once: true }, 'true'],
])('with %j, losing the element leaves it %s', async ([options, text]) => {
  const { container, rerender } = render(<Status {...options} />);
  await act(() => driver.enter());
  rerender(<Status {...options} present={false} />);
  expect([container.textContent, driver.observed()]).toEqual([text, []]);
});

test.for([
  [{ onChange: 'log' }, 'onChange "log" on <i> is not a function'],
  [{ dwell: 100 }, 'dwell 100 on <i> is not an option of ./mini (./lite has more)'],
])('%j gets one warning, and the hook still reports', async ([options, message]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { container } = render(<Status {...options} />);
  await act(() => driver.enter());
  expect(container.textContent).toBe('true');
  expect(warn.mock.calls.map(([text]) => text)).toEqual([`Sightline: ${message}.`]);
});

test('InView takes a function or plain children', async () => {
  const onEnter = vi.fn();
  const { container } = render(
    <InView as="aside" onEnter={onEnter}>
      <InView>{({ ref, inView }) => <p ref={ref}>{`${inView}`}</p>}</InView>
    </InView>,
  );
  await act(() => driver.enter());
  expect([container.innerHTML, onEnter.mock.calls.length]).toEqual([
    '<aside><p>true</p></aside>',
    1,
  ]);
});
