import { expect, test, vi } from 'vitest';
import { inView, reveal, revealGroup, scan, scrub, track } from '../src/entries/index';
import { settle, stage } from './stage';

test('an inspector sees a real actor go through its states', async () => {
  const { element, sensor, move, finish } = stage();
  const seen = new Set();
  element.id = 'hero';
  const handle = reveal(element, {
    sensor,
    inspect: ({ type, actorRef, snapshot }) => {
      if (type === '@xstate.snapshot')
        seen.add(`${actorRef.id} ${snapshot.value} ${snapshot.status}`);
    },
  });
  move(true);
  await settle();
  finish();
  await settle();
  handle.destroy();
  expect([...seen]).toEqual([
    'hero hidden active',
    'hero animating active',
    'hero shown active',
    'hero shown stopped',
  ]);
});

const fail = () => {
  throw new Error('broken');
};

test.for([
  ['a callback', { onEnter: fail, onStart: fail }],
  ['an inspector', { inspect: fail }],
  ['a disabled function', { disabled: fail }],
  ['a sensor', { sensor: { observe: fail } }],
  ['an effect', { effect: { play: fail } }],
])('%s that throws harms neither its item nor another', async ([, options]) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const stages = [stage(), stage()];
  const handles = stages.map(({ element, sensor }, i) =>
    reveal(element, { sensor, ...(i ? {} : options) }),
  );
  for (const { move } of stages) move(true);
  await settle();
  expect(handles[1].state).toBe('animating');
  for (const { finish } of stages) finish();
  await settle();
  expect(handles.map(({ state }) => state)).toEqual(['shown', 'shown']);
  expect(error).toHaveBeenCalledWith(new Error('broken'));
});

test('an animation that the browser refuses ends shown', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { element, sensor, move } = stage();
  const handle = reveal(element, { sensor });
  element.animate = fail;
  move(true);
  await settle();
  expect(handle.state).toBe('shown');
});

test('an update with equal options observes nothing afresh, and swaps the callbacks', () => {
  const { element, sensor, move } = stage();
  const observe = vi.spyOn(sensor, 'observe');
  const [stale, onEnter] = [vi.fn(), vi.fn()];
  const handle = reveal(element, { sensor, rootMargin: { bottom: -5 }, onEnter: stale });
  observe.mockClear();
  handle.update(() => ({ sensor, rootMargin: { bottom: -5 }, onEnter }));
  move(true);
  expect([observe, stale, onEnter].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);
});

test('with no observer and no animations, content shows and callbacks come', async () => {
  document.body.innerHTML = '<p data-reveal></p>';
  const onFinish = vi.fn();
  scan(document, { onFinish });
  expect(document.querySelector('p').dataset.revealState).toBe('shown');
  await settle();
  expect(onFinish).toHaveBeenCalledOnce();
});

test.for([
  [() => reveal('p['), 'target "p["'],
  [() => reveal(null), 'target null'],
  [() => reveal([7]), 'target 7'],
  [() => revealGroup('ul'), 'parent "ul"'],
  [() => scan('#missing'), 'root "#missing"'],
])('a senseless target is named in one warning: %s', ([call, text]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  call().destroy();
  expect(warn).toHaveBeenCalledOnce();
  expect(warn.mock.calls[0][0]).toContain(text);
});

test('one bad option for many elements is one warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const handle = reveal([stage().element, stage().element], { duration: 'slow' });
  expect([handle.state, warn.mock.calls.length]).toEqual(['shown', 1]);
});

const calls = {
  reveal,
  inView,
  track,
  scan: (element, options) => {
    element.dataset.reveal = '';
    return scan(element, options);
  },
  scrub: (element, options) => scrub(element, 'fade', options),
};

test.for(Object.keys(calls))('%s names options that are no object, and takes null', (name) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { element } = stage();
  element.id = 'hero';
  calls[name](element, null).destroy();
  calls[name](element, 'zoom-in').destroy();
  expect(warn.mock.calls.map(([text]) => text)).toEqual([
    `Sightline: options "zoom-in" on <${element.localName}#hero> is not an object.`,
  ]);
});

test.for(['reveal', 'scan', 'inView', 'track'])(
  '%s names a callback that is no function, and skips a false one',
  async (name) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { element, sensor, move } = stage();
    vi.stubGlobal('__sightlineSensor', sensor);
    const handle = calls[name](element, { onEnter: 'go', onLeave: false });
    for (const isIn of [true, false, true]) move(isIn);
    await settle();
    handle.destroy();
    vi.unstubAllGlobals();
    expect(warn.mock.calls.map(([text]) => text)).toEqual([
      `Sightline: onEnter "go" on <${element.localName}> is not a function.`,
    ]);
    expect(error).not.toHaveBeenCalled();
  },
);
