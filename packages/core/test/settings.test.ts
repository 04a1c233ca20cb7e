import { expect, test, vi } from 'vitest';
import { resolveSettings } from '../src/reveal/full/options/settings';

const resolve = (options) => resolveSettings(document.createElement('p'), options);
const px = (...sides) => sides.map((side) => [side, 0]);

test.for([
  ['effect', ' Fade-Up ', 'fade-up'],
  ['effect', 'zoom in', 'zoom-in'],
  ['effect', 'FALSE', false],
  ...['500', '500ms', ' 500 MS ', '0.5s', '.5s', '0,5s', 500].map((text) => [
    'duration',
    text,
    500,
  ]),
  ['duration', '1,500', 1500],
  ['duration', '1,500ms', 1500],
  ['duration', '1,500s', 1500],
  ['delay', '0,5s', [500, 500]],
  ['delay', '1,000', [1000, 1000]],
  ...['100-400', '100, 400', '100 400', '[100,400]', '100..400', '.1s - 400 ms', [100, '0.4s']].map(
    (text) => ['delay', text, [100, 400]],
  ),
  ...['50%', '50 %', '.5', '0,5', 0.5].map((text) => ['threshold', text, 0.5]),
  ['threshold', '0,250', 0.25],
  ['distance', '40', '40px'],
  ['distance', '1,5 REM', '1.5rem'],
  ['once', 'FALSE', false],
  ['once', ' no ', false],
  ['exit', '', true],
  ['reset', 'Before', 'before'],
])('%s: %j', ([name, value, expected]) => {
  const settings = resolve({ [name]: value });
  expect([settings[name], settings.isDisabled()]).toEqual([expected, false]);
});

test.for([
  [0, px(0, 0, 0, 0)],
  ['-100px 0', px(-100, 0, -100, 0)],
  [' 1px,  2px, 3px ', px(1, 2, 3, 2)],
  ['1px,2px,3px,4px', px(1, 2, 3, 4)],
  ['-100 px', px(-100, -100, -100, -100)],
  ['−100px 0', px(-100, 0, -100, 0)],
  ['2rem 0', px(32, 0, 32, 0)],
  ['50vh 0', px(384, 0, 384, 0)],
  [{ bottom: -40 }, px(0, 0, -40, 0)],
])('rootMargin: %j', ([rootMargin, expected]) => {
  expect(resolve({ rootMargin }).margin).toEqual(expected);
});

test.for([
  ['duration', Number.NaN],
  ['duration', Number.POSITIVE_INFINITY],
  ['duration', '5 min'],
  ['delay', [1, 2, 3]],
  ['delay', '-100'],
  ['threshold', 2],
  ['threshold', '5px'],
  ['rootMargin', '1 2 3 4 5'],
  ['rootMargin', { botom: 5 }],
  ['offset', 'far'],
  ['once', 'maybe'],
  ['effect', 5],
  ['media', { phone: {} }],
  ['classes', { visible: 'x' }],
  ['sensor', 'scroll'],
])('%s: %j is refused by name', ([name, value]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(resolve({ [name]: value }).isDisabled()).toBe(true);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(`Sightline: ${name} `), expect.anything()],
  ]);
});
