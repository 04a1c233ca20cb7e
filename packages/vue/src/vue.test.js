// @vitest-environment jsdom
import { installTestDriver } from '@sightline/core/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createApp, effectScope, h, nextTick, reactive, ref, withDirectives } from 'vue';
import {
  provideDefaults,
  SightlinePlugin,
  useInView,
  useReveal,
  useRevealGroup,
  useScrollProgress,
  vReveal,
  vScrub,
} from './index';

let driver;
let app;
let warn;

beforeEach(() => {
  driver = installTestDriver();
  warn = vi.spyOn(console, 'warn');
});

afterEach(() => {
  app?.unmount();
  app = undefined;
  expect(driver.observed()).toEqual([]);
  expect(warn).not.toHaveBeenCalled();
  driver.restore();
  vi.restoreAllMocks();
});

async function mount(setup, defaults) {
  document.body.innerHTML = '<div></div>';
  app = createApp({ setup }).use(SightlinePlugin, defaults);
  app.mount('div');
  await nextTick();
}

/** Mounts a composable on a paragraph, and returns its result. */
async function use(composable, options, render = (target) => h('p', { ref: target })) {
  let result;
  await mount(() => {
    const target = ref();
    result = composable(target, options);
    return () => render(target, result);
  });
  return result;
}

const revealed = (value) => withDirectives(h('p'), [[vReveal, value]]);
const states = () => [...document.querySelectorAll('p')].map((p) => p.dataset.revealState);

describe('v-reveal', () => {
  test('takes nothing, a name, options or false', async () => {
    const animate = vi.spyOn(Element.prototype, 'animate');
    await mount(() => () => [undefined, 'blur', { disabled: true }, false].map(revealed));
    expect(states()).toEqual(['hidden', 'hidden', 'shown', 'shown']);
    await driver.enter('p:nth-child(2)');
    expect(animate.mock.lastCall[0][0].filter).toContain('blur');
  });

  test('follows a reactive object', async () => {
    const options = reactive({});
    await mount(() => () => revealed(options));
    options.disabled = true;
    await nextTick();
    expect(states()).toEqual(['shown']);
  });

  test("takes the app's defaults, then its subtree's", async () => {
    const onEnter = vi.fn();
    const disabled = ref(true);
    const Inner = {
      setup() {
        provideDefaults({ reveal: { disabled } });
        return () => revealed({ disabled: undefined });
      },
    };
    await mount(() => () => [revealed(), h(Inner)], { reveal: { onEnter } });
    expect(states()).toEqual(['hidden', 'shown']);
    disabled.value = false;
    await nextTick();
    expect(states()).toEqual(['hidden', 'hidden']);
    await driver.enter();
    expect(onEnter).toHaveBeenCalledTimes(2);
  });

  test('unit-tests-without-an-observer: with no driver it renders, shown', async () => {
    driver.restore();
    await mount(() => () => revealed());
    expect(states()).toEqual(['shown']);
  });
});

describe('useReveal', () => {
  test('has a state and controls', async () => {
    const { state, pause, resume, stop } = await use(useReveal);
    pause();
    await driver.enter();
    expect(state.value).toBe('hidden');
    resume();
    expect(state.value).toBe('animating');
    stop();
    expect([state.value, driver.observed()]).toEqual(['shown', []]);
  });

  test.each([
    ['a ref', (on) => ref({ disabled: on })],
    ['a getter', (on) => () => ({ disabled: on.value })],
    ['an object of refs', (on) => ({ disabled: on })],
  ])('takes options as %s', async (_, make) => {
    const on = ref(false);
    const { state } = await use(useReveal, make(on));
    expect(state.value).toBe('hidden');
    on.value = true;
    await nextTick();
    expect(state.value).toBe('shown');
  });

  test('wrapper-breaks-layout: follows a component whose root comes late and changes', async () => {
    const key = ref(0);
    const Child = { render: () => (key.value ? h('p', { key: key.value }) : null) };
    await use(useReveal, {}, (target) => h(Child, { ref: target }));
    for (key.value of [1, 2]) {
      await nextTick();
      expect(driver.observed()).toEqual([document.querySelector('p')]);
      expect(states()).toEqual(['hidden']);
    }
  });

  test('has a group form', async () => {
    await use(useRevealGroup, {}, (target) => h('div', { ref: target }, [h('p'), h('p')]));
    await driver.enter('p:last-child');
    expect(states()).toEqual(['hidden', 'animating']);
  });
});

describe('useInView', () => {
  test('unknown-reported-as-false: starts unmeasured, from initialInView', async () => {
    const { inView, measured } = await use(useInView, { initialInView: true });
    expect([measured.value, inView.value]).toEqual([false, true]);
    await driver.leave();
    expect([measured.value, inView.value]).toEqual([true, false]);
  });

  test('keeps its value when the target moves, until the new row is measured', async () => {
    const last = ref(0);
    const rows = (target) =>
      [0, 1].map((n) => h('p', { ref: n === last.value ? target : undefined }));
    const { inView } = await use(useInView, {}, rows);
    await driver.enter();
    last.value = 1;
    await nextTick();
    expect(inView.value).toBe(true);
    await driver.leave();
    expect(inView.value).toBe(false);
  });

  test('`skip` keeps the value of a target that goes with it', async () => {
    const skip = ref(false);
    const gone = ref(false);
    const render = (target) => (gone.value ? null : h('p', { ref: target }));
    const { inView } = await use(useInView, { skip }, render);
    await driver.enter();
    skip.value = gone.value = true;
    await nextTick();
    expect(inView.value).toBe(true);
    skip.value = false;
    await nextTick();
    expect(inView.value).toBe(false);
  });

  test('does not loop when being in view replaces the element', async () => {
    await use(useInView, {}, (target, { inView }) => h(inView.value ? 'b' : 'p', { ref: target }));
    await driver.enter();
    expect(driver.observed()).toEqual([document.querySelector('b')]);
  });

  test('pauses, and on resuming reports an element that is still in view', async () => {
    const onEnter = vi.fn();
    const { inView, pause, resume } = await use(useInView, { onEnter });
    await driver.enter();
    pause();
    expect([driver.observed(), inView.value]).toEqual([[], true]);
    resume();
    await driver.finish();
    expect(onEnter).toHaveBeenCalledTimes(2);
  });

  test('resuming gives `once` no second turn', async () => {
    const { pause, resume } = await use(useInView, { once: true });
    await driver.enter();
    pause();
    resume();
    await nextTick();
    expect(driver.observed()).toEqual([]);
  });

  test('waits while a root ref is empty, and works in a bare scope', async () => {
    const root = ref(null);
    const scope = effectScope();
    scope.run(() => useInView(document.body, { root }));
    await nextTick();
    expect(driver.observed()).toEqual([]);
    root.value = document.documentElement;
    await nextTick();
    expect(driver.observed()).toEqual([document.body]);
    scope.stop();
  });
});

test('useScrollProgress renders only for the values that are read', async () => {
  const render = vi.fn((target, { direction }) =>
    h('p', { ref: target }, direction.value.vertical),
  );
  const { progress } = await use(useScrollProgress, {}, render);
  for (const value of [0.1, 0.2, 0.3]) await driver.setProgress('p', value);
  expect([progress.value, render.mock.calls.length]).toEqual([0.3, 2]);
});

test.each([
  ['onChange', 'go', useInView, 'onChange "go" on <p> is not a function'],
  ['onProgress', 'go', useScrollProgress, 'onProgress "go" on <p> is not a function'],
  ['triggerOnce', true, useInView, 'triggerOnce'],
])(
  'a bad %s is warned of once, and the composable works',
  async (name, value, composable, text) => {
    warn.mockImplementation(() => {});
    const errors = vi.spyOn(console, 'error');
    const { inView } = await use(composable, { [name]: value });
    await driver.enter();
    expect([inView.value, errors.mock.calls]).toEqual([true, []]);
    expect(warn.mock.calls.map(([said]) => said)).toEqual([expect.stringContaining(text)]);
    warn.mockClear();
  },
);

test("Motion's options get one warning that names ours, and the reveal plays", async () => {
  warn.mockImplementation(() => {});
  await mount(() => () => revealed({ initial: { y: 9 }, visibleOnce: { y: 0 } }));
  await driver.enter();
  expect(states()).toEqual(['animating']);
  expect(warn.mock.calls.map(([said]) => said)).toEqual([
    expect.stringMatching(/initial, visibleOnce on <p>.*use effect/),
  ]);
  warn.mockClear();
});

test('the plugin registers v-scrub', async () => {
  await mount(() => () => h('p'));
  expect(app.directive('scrub')).toBe(vScrub);
});

test("the page stands in for the 'scroll' range only while there is no target", async () => {
  const target = ref();
  await mount(() => {
    useScrollProgress(target, { range: 'scroll' });
    return () => h('p');
  });
  expect(driver.observed()).toEqual([document.documentElement]);
  target.value = document.querySelector('p');
  await nextTick();
  expect(driver.observed()).toEqual([target.value]);
});
