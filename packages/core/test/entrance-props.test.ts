// @vitest-environment node
import { expect, test } from 'vitest';
import { entranceProps } from '../src/entries/lite';
import { entranceProps as miniProps } from '../src/entries/mini';

const styleOf = (options: object) => entranceProps({ initial: 'load', ...options }).style;

test.for([
  [undefined],
  [{ duration: 300 }],
  [{ initial: 'animate' }],
  [{ initial: 'load', effect: false }],
  [{ initial: 'load', disabled: true }],
  [{ initial: 'load', disabled: '(max-width: 600px)' }],
  [{ initial: 'load', disabled: () => false }],
  [{ initial: 'load', select: '.card' }],
])('nothing is rendered for a group with %j', ([options]) => {
  expect(entranceProps(options as never, true)).toEqual({ attributes: {}, style: {} });
});

test('an element and a group get attributes that scan() does not take', () => {
  expect(miniProps({ initial: 'load' }).attributes).toEqual({ 'data-reveal-initial': 'load' });
  expect(miniProps({ initial: 'load' }, true).attributes).toEqual({
    'data-sightline-group': 'load',
  });
});

test('values are written as CSS has them', () => {
  expect(
    styleOf({ duration: '0.5s', delay: [100, 300], distance: '40', easing: 'ease-out-sine' }),
  ).toMatchObject({
    '--reveal-duration': '500ms',
    '--reveal-delay': '100ms',
    '--reveal-distance': '40px',
    '--reveal-easing': 'cubic-bezier(.39,.575,.565,1)',
  });
});

test.for([
  '1px;color:red',
  'blur(1px',
  'a)b(',
  'url(a.svg)',
  'a/*',
  '"><b>',
  '1px}',
  '1px!important',
  'a\\',
  'a'.repeat(20_000),
])('text that is no plain value is left out: %#', (text) => {
  const options = { duration: text, delay: text, stagger: text, easing: text, distance: text };
  expect(styleOf({ ...options, effect: { opacity: 0, filter: text } })).toEqual({
    '--reveal-y': '0px',
  });
});
