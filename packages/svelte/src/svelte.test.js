// @vitest-environment jsdom
// These call the directives as Svelte does. e2e/adapters runs them in compiled components.
import { installTestDriver } from '@sightline/core/testing';
import { get } from 'svelte/store';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  createInView,
  createProgress,
  createReveal,
  createRevealGroup,
  defaults,
  inView,
  progress,
  reveal,
} from './index';

let driver;
let a;
let b;
const actions = [];

/** Applies an action, and destroys it after the test. */
const use = (action, ...args) => actions[actions.push(action(...args)) - 1];
const states = () => [a, b].map((element) => element.dataset.revealState);

beforeEach(() => {
  document.body.innerHTML = '<main><p></p><p></p></main>';
  [a, b] = document.querySelectorAll('p');
  driver = installTestDriver();
});

afterEach(() => {
  for (const action of actions.splice(0)) action.destroy();
  expect(driver.observed()).toEqual([]);
  driver.restore();
  vi.restoreAllMocks();
});

test('reveal takes a name, options or false, and an update replaces them', async () => {
  const animate = vi.spyOn(Element.prototype, 'animate');
  use(reveal, a, 'blur');
  const action = use(reveal, b, false);
  expect(states()).toEqual(['hidden', 'shown']);
  action.update({ duration: 10 });
  await driver.enter(a);
  expect(states()).toEqual(['animating', 'hidden']);
  expect(animate.mock.lastCall[0][0].filter).toContain('blur');
});

test('an attachment that runs again keeps its state, and one that is removed lets go', async () => {
  const detach = reveal({ duration: 10 })(a);
  await driver.enter(a).then(driver.finish).then(driver.leave);
  detach();
  reveal({ duration: 20 })(a);
  const remove = reveal()(b);
  await Promise.resolve();
  expect(states()).toEqual(['shown', 'hidden']);
  remove();
  await Promise.resolve();
  expect(states()).toEqual(['shown', 'shown']);
});

test('reveal events bubble, also when `media` replaces a callback', async () => {
  vi.stubGlobal('matchMedia', (query) =>
    Object.assign(new EventTarget(), { matches: query === 'all' }),
  );
  const heard = [];
  for (const type of ['revealenter', 'revealstart', 'revealfinish', 'revealleave']) {
    a.parentNode.addEventListener(type, () => heard.push(type));
  }
  use(reveal, a, { media: { all: { onStart: () => heard.push('own') } } });
  await driver.enter().then(driver.finish).then(driver.leave);
  vi.unstubAllGlobals();
  expect(heard).toEqual(['revealenter', 'revealstart', 'own', 'revealfinish', 'revealleave']);
});

test('a reveal store has the state and the controls', async () => {
  const card = createReveal();
  card.pause();
  const action = use(card, a);
  await driver.enter();
  expect(get(card)).toBe('hidden');
  card.resume();
  expect(get(card)).toBe('animating');
  action.destroy();
  expect(get(card)).toBe('shown');
});

test('a group store reveals the children', () => {
  const group = createRevealGroup();
  use(group, a.parentNode);
  group.show();
  expect([get(group), ...states()]).toEqual(Array(3).fill('animating'));
});

test('defaults reach children that were bound first, nest, and update', async () => {
  const onEnter = vi.fn();
  use(reveal, a, { disabled: undefined });
  use(reveal, b, { disabled: false });
  const inner = use(defaults, a.parentNode, { reveal: { disabled: true } });
  use(defaults, document.body, { reveal: { onEnter } });
  expect(states()).toEqual(['shown', 'hidden']);
  inner.update({});
  expect(states()).toEqual(['hidden', 'hidden']);
  await driver.enter();
  expect(onEnter).toHaveBeenCalledTimes(2);
});

test('inView and progress send events that do not bubble', async () => {
  const heard = [];
  for (const type of ['inviewchange', 'inviewenter', 'inviewleave', 'progresschange']) {
    for (const node of [a, document])
      node.addEventListener(type, ({ detail }) => heard.push(`${type} ${detail.progress}`));
  }
  use(inView, a);
  use(progress, a);
  await driver.enter().then(driver.leave);
  expect(heard).toEqual([
    'inviewchange 0.5',
    'inviewenter 0.5',
    'progresschange 0.5',
    'inviewchange 1',
    'inviewleave 1',
    'progresschange 1',
  ]);
});

test('unknown-reported-as-false: an inView store starts unmeasured', async () => {
  const seen = createInView({ initialInView: true, threshold: 0.5 });
  use(seen, a);
  expect(get(seen)).toMatchObject({ measured: false, inView: true });
  await driver.setRatio(a, 0.2);
  expect(get(seen)).toMatchObject({ measured: true, inView: false, ratio: 0.2 });
});

test('an inView store keeps its value for a replacement, and resets with no element', async () => {
  const seen = createInView();
  const first = use(seen, a);
  await driver.enter();
  first.destroy();
  const second = use(seen, b);
  await Promise.resolve();
  expect(get(seen).inView).toBe(true);
  second.destroy();
  await Promise.resolve();
  expect(get(seen)).toMatchObject({ measured: false, inView: false });
});

test('a progress store follows the element', async () => {
  const passage = createProgress();
  use(passage, a);
  await driver.setProgress(a, 0.25, { velocity: 80 });
  expect(get(passage)).toMatchObject({ progress: 0.25, velocity: 80, inView: true });
});

test('unit-tests-without-an-observer: with no driver it shows', () => {
  driver.restore();
  use(reveal, a);
  expect(a.dataset.revealState).toBe('shown');
});

test.each([
  ['onStart', reveal, 'revealstart'],
  ['onEnter', inView, 'inviewenter'],
  ['onProgress', progress, 'progresschange'],
  ['triggerOnce', inView, 'inviewenter'],
])('a bad %s is warned of once, and the event is still sent', async (name, action, type) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const errors = vi.spyOn(console, 'error');
  const heard = vi.fn();
  a.addEventListener(type, heard);
  use(action, a, { [name]: 'go' });
  await driver.enter();
  expect([heard.mock.calls.length, errors.mock.calls]).toEqual([1, []]);
  expect(warn.mock.calls.map(([text]) => text)).toEqual([expect.stringContaining(name)]);
});

test("Motion's options get one warning that names ours, and the reveal plays", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  use(reveal, a, { viewport: { once: true }, transition: { duration: 1 } });
  await driver.enter(a);
  expect(a.dataset.revealState).toBe('animating');
  expect(warn.mock.calls.map(([text]) => text)).toEqual([
    expect.stringMatching(/viewport, transition on <p>.*use threshold.*use duration/),
  ]);
});

test("a store with the 'scroll' range follows the page while it is read and on no element", () => {
  const store = createProgress({ range: 'scroll' });
  expect(driver.observed()).toEqual([]);
  const unsubscribe = store.subscribe(() => {});
  expect(driver.observed()).toEqual([document.documentElement]);
  const action = store(a);
  expect(driver.observed()).toEqual([a]);
  action.destroy();
  expect(driver.observed()).toEqual([document.documentElement]);
  unsubscribe();
});
