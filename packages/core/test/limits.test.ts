import { beforeEach, expect, test, vi } from 'vitest';
import { inView, scrub, track } from '../src/entries/common';
import { formatMargin, parseLength, parseMargin } from '../src/shared/margin';
import { readOption, warnUnknown } from '../src/shared/option';
import { parseBoolean, parseShare, parseTime } from '../src/shared/parse';

let element: HTMLElement;
let warnings: string[];

beforeEach(() => {
  element = document.createElement('p');
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});

test('text over the limit is refused unread, and text at the limit is read', () => {
  const parse = vi.fn(() => 1);
  expect(readOption(element, 'easing', 'x'.repeat(10_001), parse, 'an easing')).toBeUndefined();
  expect(parse).not.toHaveBeenCalled();
  expect(warnings).toEqual([
    `Sightline: easing "${'x'.repeat(79)}… on <p> is not within 10000 characters.`,
  ]);
  expect(readOption(element, 'easing', 'x'.repeat(10_000), parse, 'an easing')).toBe(1);
});

// Text inside a list or an object meets no limit. Quadratic parsing would take hours on these.
test.for([
  ['spaces', `1${' '.repeat(1e6)}x`],
  ['digits', '1'.repeat(1e6)],
  ['commas', `1${', '.repeat(5e5)}x`],
])('a million %s in a list are refused with a short warning', ([, text]) => {
  inView(element, { rootMargin: [text], threshold: [text], dwell: 0 }).destroy();
  expect(warnings.map((message) => message.length < 200)).toEqual([true, true]);
});

test('whatever is typed, a parser refuses it or gives a usable value', () => {
  let seed = 12;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const pieces = [
    '0',
    '1',
    '50',
    '9'.repeat(400),
    ...'.,-−+ \n(%se',
    'px',
    'ms',
    'vh',
    'e-7',
    'no',
  ];
  const isUsable = new Map([
    [parseTime, (time) => Number.isFinite(time) && time >= 0],
    [parseShare, (share) => share >= 0 && share <= 1],
    [parseBoolean, (flag) => typeof flag === 'boolean'],
    [parseLength, (length) => length.every(Number.isFinite)],
    [parseMargin, (sides) => /^(-?[\d.]+(e[-+]\d+)?(px|%)( |$)){4}$/.test(formatMargin(sides))],
  ]);
  for (const [parse, check] of isUsable) {
    const texts = Array.from({ length: 4000 }, () =>
      Array.from({ length: below(7) }, () => pieces[below(pieces.length)]).join(''),
    );
    const accepted = texts.filter((text) => parse(text, element) !== undefined);
    expect(accepted.length).toBeGreaterThan(50);
    expect(accepted.filter((text) => !check(parse(text, element)))).toEqual([]);
  }
});

test.for([
  [inView, 'triggerOnce', 'once'],
  [inView, 'treshold', 'threshold'],
  [inView, 'rootmargin', 'rootMargin'],
  [inView, 'margin', 'rootMargin'],
  [inView, 'dealy', 'delay'],
  [track, 'throtle', 'throttle'],
  [track, 'onprogress', 'onProgress'],
  [(target, options) => scrub(target, 'fade', options), 'easeing', 'easing'],
])('an unknown option is named once, with the likely one: %#', async ([start, name, likely]) => {
  const handle = start(element, { [name]: 1 });
  await Promise.resolve();
  handle.update?.({});
  handle.destroy();
  expect(warnings).toEqual([
    `Sightline: ${name} 1 on <p> is not an option (did you mean ${likely}?).`,
  ]);
});

test('a name like no other gets no guess, and an unset one no warning', () => {
  inView(element, { container: 1, triggerOnce: undefined }).destroy();
  expect(warnings).toEqual(['Sightline: container 1 on <p> is not an option.']);
});

test('attributes are compared without their prefix', () => {
  const known = ['data-reveal', 'data-reveal-once', 'data-reveal-duration'];
  for (const name of ['duraton', 'trigger-once', 'banana']) {
    warnUnknown(element, `data-reveal-${name}`, '1', known);
  }
  expect(warnings.map((message) => /mean (.*)\?/.exec(message)?.[1])).toEqual([
    'data-reveal-duration',
    'data-reveal-once',
    undefined,
  ]);
});
