// @vitest-environment jsdom
import { installTestDriver } from '@sightline/core/testing';
import { act, cleanup, render, screen } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  InView,
  Reveal,
  RevealGroup,
  SightlineProvider,
  useInView,
  useOnInView,
  useReveal,
  useScrollProgress,
} from './index';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let driver;
let errors;

beforeEach(() => {
  driver = installTestDriver();
  errors = vi.spyOn(console, 'error');
});

afterEach(() => {
  cleanup();
  expect(driver.observed()).toEqual([]);
  expect(errors).not.toHaveBeenCalled();
  driver.restore();
  vi.restoreAllMocks();
});

const stateOf = (text) => screen.getByText(text).dataset.revealState;

/** Renders a hook's ref on a paragraph. `pick` says what the component reads from the result. */
function renderHook(useHook, pick = () => '', element = (ref) => <p ref={ref} />) {
  const probe = { renders: 0 };
  function Probe(props) {
    probe.result = useHook(props);
    probe.value = pick(probe.result);
    probe.renders++;
    return element(probe.result.ref ?? probe.result, props, probe.result);
  }
  const { rerender, unmount } = render(<Probe />);
  return Object.assign(probe, { unmount, set: (props) => rerender(<Probe {...props} />) });
}

describe('useReveal', () => {
  test('renders for its state only once that is read', async () => {
    const quiet = renderHook(useReveal);
    const reader = renderHook(useReveal, ({ state }) => state);
    expect(reader.value).toBe('hidden');
    await act(() => driver.enter());
    expect(reader.value).toBe('animating');
    await act(() => driver.finish());
    expect([reader.value, quiet.renders]).toEqual(['shown', 1]);
  });

  test('has stable controls, and a pause outlasts the element', async () => {
    const probe = renderHook(
      useReveal,
      ({ state }) => state,
      (ref, { id }) => <p key={id} ref={ref} />,
    );
    const { ref, pause, resume, reset, show } = probe.result;
    pause();
    probe.set({ id: 2 });
    expect(probe.result).toMatchObject({ ref, pause, resume, reset, show });
    await act(() => driver.enter());
    expect(probe.value).toBe('hidden');
    act(resume);
    expect(probe.value).toBe('animating');
    await act(() => driver.leave().then(driver.finish));
    await act(async () => reset());
    expect(probe.value).toBe('hidden');
    act(show);
    expect(probe.value).toBe('animating');
  });

  test('an option that is taken away goes back to its default', () => {
    const { rerender } = render(<Reveal disabled>A</Reveal>);
    expect(stateOf('A')).toBe('shown');
    rerender(<Reveal>A</Reveal>);
    expect(stateOf('A')).toBe('hidden');
  });
});

describe('<Reveal>', () => {
  test('passes other props and its ref on, and no options', () => {
    const ref = createRef();
    render(
      <Reveal as="a" href="/a" effect="blur" duration={9} ref={ref}>
        A
      </Reveal>,
    );
    expect(ref.current.outerHTML).toBe('<a href="/a" data-reveal-state="hidden">A</a>');
  });

  test("runs a ref's clean-up", () => {
    const cleanUp = vi.fn();
    const ref = vi.fn(() => cleanUp);
    render(<Reveal ref={ref} />).unmount();
    expect([ref.mock.calls.length, cleanUp.mock.calls.length]).toEqual([1, 1]);
  });

  test('gives a boolean `disabled` to a form control', () => {
    render(
      <Reveal as="button" disabled>
        A
      </Reveal>,
    );
    expect([screen.getByText('A').disabled, stateOf('A')]).toEqual([true, 'hidden']);
  });

  test('wrapper-breaks-layout: takes a component, and warns once if that drops the ref', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const Good = (props) => <p {...props} />;
    const Bad = ({ children }) => <p>{children}</p>;
    render(
      <StrictMode>
        <Reveal as={Good}>A</Reveal>
        <Reveal as={Bad}>B</Reveal>
      </StrictMode>,
    );
    expect([stateOf('A'), stateOf('B')]).toEqual(['hidden', undefined]);
    expect(warn.mock.calls).toEqual([
      ['Sightline: as={Bad} has not passed its ref to an element.'],
    ]);
  });

  test('providers nest, and an undefined prop keeps its default', async () => {
    const onEnter = vi.fn();
    render(
      <SightlineProvider reveal={{ onEnter }}>
        <SightlineProvider reveal={{ disabled: true }}>
          <Reveal disabled={undefined}>A</Reveal>
          <RevealGroup disabled={false}>
            <p>B</p>
          </RevealGroup>
        </SightlineProvider>
      </SightlineProvider>,
    );
    expect([stateOf('A'), stateOf('B')]).toEqual(['shown', 'hidden']);
    await act(() => driver.enter());
    expect(onEnter).toHaveBeenCalledTimes(2);
  });

  test('unit-tests-without-an-observer: with no driver it renders, shown', () => {
    driver.restore();
    render(<Reveal>A</Reveal>);
    expect(stateOf('A')).toBe('shown');
  });
});

describe('useInView', () => {
  const status = ({ measured, inView }) => (measured ? inView : 'unknown');

  test('unknown-reported-as-false: starting out of view renders only for `measured`', async () => {
    const row = renderHook(useInView, ({ inView }) => inView);
    const header = renderHook(useInView, status);
    expect(header.value).toBe('unknown');
    await act(() => driver.leave());
    expect([row.renders, header.value]).toEqual([1, false]);
    await act(() => driver.enter());
    expect([row.renders, row.value]).toEqual([2, true]);
  });

  test('starts from initialInView, and reports each threshold', async () => {
    const probe = renderHook(() => useInView({ initialInView: true, threshold: [0.2, 0.8] }));
    expect(probe.result.inView).toBe(true);
    await act(() => driver.setRatio('p', 0.1));
    expect(probe.result.inView).toBe(false);
    await act(() => driver.setRatio('p', 0.5));
    await act(() => driver.setRatio('p', 0.9));
    expect(probe.result).toMatchObject({
      inView: true,
      ratio: 0.9,
      direction: { vertical: 'down' },
    });
  });

  test('keeps its value when the ref moves, until the new row is measured', async () => {
    const rows = (ref, { last = 0 }) =>
      [0, 1].map((n) => <p key={n} ref={n === last ? ref : null} />);
    const probe = renderHook(useInView, status, rows);
    await act(() => driver.enter());
    probe.set({ last: 1 });
    expect(probe.value).toBe(true);
    expect(driver.observed()).toEqual([document.querySelectorAll('p')[1]]);
    await act(() => driver.leave());
    expect(probe.value).toBe(false);
  });

  test('`skip` keeps the value of a ref that is detached with it', async () => {
    const element = (ref, { gone }) => <p ref={gone ? null : ref} />;
    const probe = renderHook(({ skip }) => useInView({ skip }), status, element);
    await act(() => driver.enter());
    await act(async () => probe.set({ skip: true, gone: true }));
    expect(probe.value).toBe(true);
    await act(async () => probe.set({ gone: true }));
    expect(probe.value).toBe('unknown');
  });

  test.each(['before', 'after'])(
    'initialInView turned on %s measuring is ignored',
    async (when) => {
      const onChange = vi.fn();
      const probe = renderHook((props) => useInView({ ...props, onChange }));
      if (when === 'after') await act(() => driver.leave());
      probe.set({ initialInView: true });
      expect(probe.result.inView).toBe(false);
      await act(() => driver.leave());
      expect([probe.result.inView, onChange.mock.calls]).toEqual([false, []]);
    },
  );

  test('with no observer, it has the fallback before any timer, and follows it', async () => {
    driver.restore();
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const probe = renderHook(useInView, ({ inView }) => inView);
    await act(async () => {});
    expect(probe.value).toBe(true);
    await act(async () => probe.set({ fallbackInView: false }));
    expect(probe.value).toBe(false);
  });

  test('does not loop when being in view replaces or removes the element', async () => {
    const swap = (ref, _, { inView }) => (inView ? <b ref={ref} /> : <p ref={ref} />);
    const remove = (ref, _, { inView }) => inView || <p ref={ref} />;
    const probes = [
      renderHook(useInView, status, swap),
      renderHook(() => useInView({ once: true }), status, remove),
    ];
    await act(() => driver.enter());
    expect(probes.map(({ value }) => value)).toEqual([true, true]);
  });

  test('pauses, and on resuming reports an element that is still in view', async () => {
    const onEnter = vi.fn();
    const probe = renderHook(() => useInView({ onEnter }), status);
    await act(() => driver.enter());
    probe.result.pause();
    probe.set({});
    expect([driver.observed(), probe.value]).toEqual([[], true]);
    await act(async () => probe.result.resume());
    expect(onEnter).toHaveBeenCalledTimes(2);
    probe.result.pause();
    await act(() => driver.leave('p'));
    await act(async () => probe.result.resume());
    expect(probe.value).toBe(false);
  });

  test('waits while a root ref is empty', () => {
    const root = createRef();
    const probe = renderHook(() => useInView({ root }));
    expect(driver.observed()).toEqual([]);
    root.current = document.body;
    probe.set({});
    expect(driver.observed()).toHaveLength(1);
  });
});

test('useOnInView never renders, and cleans up on leaving and on unmounting', async () => {
  const cleanUp = vi.fn();
  const probe = renderHook(() => useOnInView(() => cleanUp));
  await act(() => driver.enter().then(driver.leave).then(driver.enter));
  expect([probe.renders, cleanUp.mock.calls.length]).toEqual([1, 1]);
  probe.unmount();
  expect(cleanUp).toHaveBeenCalledTimes(2);
});

test('<InView> takes a function or children', async () => {
  const onChange = vi.fn();
  const { container } = render(
    <>
      <InView>{({ ref, inView }) => <p ref={ref}>{`${inView}`}</p>}</InView>
      <InView as="ul" id="a" threshold={0.5} onChange={onChange}>
        <li />
      </InView>
    </>,
  );
  await act(() => driver.enter());
  expect(container.innerHTML).toBe('<p>true</p><ul id="a"><li></li></ul>');
  expect(onChange).toHaveBeenCalledOnce();
});

test('useScrollProgress renders only for the values that are read', async () => {
  const onProgress = vi.fn();
  const probes = [
    renderHook(() => useScrollProgress({ onProgress })),
    renderHook(useScrollProgress, ({ direction }) => direction.vertical),
    renderHook(useScrollProgress, ({ progress }) => progress),
  ];
  for (const progress of [0.1, 0.2, 0.3]) await act(() => driver.setProgress('p', progress));
  expect(probes.map(({ renders, value }) => [renders, value])).toEqual([
    [1, ''],
    [2, 'down'],
    [4, 0.3],
  ]);
  expect(onProgress).toHaveBeenCalledTimes(3);
});

describe('bad options', () => {
  let warn;
  beforeEach(() => {
    warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  });
  const warnings = () => warn.mock.calls.map(([text]) => text);

  test.each([
    ['onChange', useInView],
    ['onMeasure', useInView],
    ['onProgress', useScrollProgress],
  ])('%s that is no function is warned of once, and the hook works', async (name, useHook) => {
    const probes = ['go', false].map((value) =>
      renderHook(
        () => useHook({ [name]: value }),
        ({ inView }) => inView,
      ),
    );
    await act(() => driver.enter());
    expect(probes.map(({ value }) => value)).toEqual([true, true]);
    expect(warnings()).toEqual([`Sightline: ${name} "go" on <p> is not a function.`]);
  });

  test.each([
    ['useInView', () => renderHook(() => useInView({ triggerOnce: true }))],
    ['useReveal', () => renderHook(() => useReveal({ triggerOnce: true }))],
    ['<InView>', () => render(<InView triggerOnce />)],
    ['<Reveal>', () => render(<Reveal triggerOnce />)],
  ])('a leftover triggerOnce on %s is warned of', async (_, mount) => {
    await act(async () => mount());
    expect(warnings()).toEqual([expect.stringMatching(/triggerOnce.*once/)]);
  });

  test("a component's own props are not taken for options", async () => {
    const Own = ({ triggerOnce, ref }) => <p ref={ref}>{triggerOnce}</p>;
    render(<Reveal as={Own} triggerOnce="A" />);
    render(<InView as="p">{({ ref }) => <p ref={ref} />}</InView>);
    await act(() => driver.enter());
    expect([stateOf('A'), warnings()]).toEqual(['animating', []]);
  });
});

describe("Motion's props", () => {
  const props = {
    initial: { opacity: 0 },
    whileInView: { opacity: 1 },
    viewport: { once: true },
    transition: { duration: 0.5 },
    whileHover: { scale: 1.1 },
  };

  test('stay off a tag, with one warning that names our options', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const cards = ['a', 'b'].map((id) => <Reveal as="p" id={id} key={id} {...props} />);
    const { container } = render(<StrictMode>{cards}</StrictMode>);
    await act(() => driver.enter());
    expect(container.firstChild.getAttributeNames()).toEqual(['id', 'data-reveal-state']);
    expect(container.firstChild.dataset.revealState).toBe('animating');
    expect(warn.mock.calls.map(([text]) => text)).toEqual([
      expect.stringMatching(
        /on <p#a>.*initial, use effect.*viewport, use threshold.*no whileHover/,
      ),
    ]);
  });

  test('reach a component, while our own `initial` does not', async () => {
    const warn = vi.spyOn(console, 'warn');
    const got = [];
    function Own({ ref, ...rest }) {
      got.push(rest);
      return <p ref={ref} />;
    }
    render(<Reveal as={Own} {...props} exit={{ y: 5 }} />);
    render(<Reveal as={Own} initial="show" exit />);
    await act(() => driver.enter());
    expect([got, warn.mock.calls]).toEqual([[{ ...props, exit: { y: 5 } }, {}], []]);
  });
});

test("the page stands in for the 'scroll' range only while the ref is empty", async () => {
  const probe = renderHook(
    ({ range = 'scroll' }) => useScrollProgress({ range }),
    undefined,
    (ref, { hasElement }) => hasElement && <p ref={ref} />,
  );
  const followed = async (props) => {
    await act(async () => probe.set(props));
    return driver.observed().map(({ localName }) => localName);
  };
  expect(await followed({})).toEqual(['html']);
  expect(await followed({ hasElement: true })).toEqual(['p']);
  expect(await followed({ range: 'cover' })).toEqual([]);
  expect(await followed({})).toEqual(['html']);
});
