// @vitest-environment jsdom
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as lite from '../src/entries/lite';
import * as mini from '../src/entries/mini';
import { installTestDriver, type TestDriver } from '../src/tools/testing';

let driver: TestDriver;
let handle: lite.ScanHandle;
let warnings: string[];

beforeEach(() => {
  driver = installTestDriver();
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});

afterEach(() => {
  handle.destroy();
  driver.restore();
  vi.restoreAllMocks();
});

/** Scans some markup, brings it into view, and gives the first keyframe and the timing of its play. */
async function played(entry, markup, defaults) {
  document.body.innerHTML = markup;
  const animate = vi.spyOn(Element.prototype, 'animate');
  handle = entry.scan(document, defaults);
  await driver.enter();
  const [frames, timing] = animate.mock.calls.find(([, { duration }]) => duration);
  return { ...frames[0], ...timing };
}

describe.for([
  ['lite', lite],
  ['mini', mini],
])('%s', ([, entry]) => {
  test.for([
    '<p data-reveal="TRUE"></p>',
    '<ul data-reveal-group="True"><li></li></ul>',
    '<ul data-reveal-group=" true "><li data-reveal="True"></li></ul>',
  ])('%s means the default effect', async (markup) => {
    expect(await played(entry, markup, { effect: 'blur' })).toMatchObject({ filter: 'blur(12px)' });
    expect(warnings).toEqual([]);
  });

  test.for([
    ['0.5', 0.5, '0.5s'],
    ['1,25', 1.25, '1.25s'],
  ])('a bare duration of %s stays in ms, with a warning', async ([text, duration, meant]) => {
    expect(await played(entry, `<p data-reveal data-reveal-duration="${text}"></p>`)).toMatchObject(
      { duration },
    );
    expect(warnings).toEqual([
      `Sightline: duration "${text}" on <p> counts in milliseconds. For seconds, write '${meant}'.`,
    ]);
  });

  test.for(['0.5ms', '0.5s', '10', '333.3'])('a duration of %s is taken as meant', async (text) => {
    await played(entry, `<p data-reveal data-reveal-duration="${text}"></p>`);
    expect(warnings).toEqual([]);
  });
});

test.for(['my_fade', 'My Fade', 'my-fade'])(
  'an effect registered as my_fade can be named as %s',
  async (name) => {
    const found = await played(lite, `<p data-reveal="${name}"></p>`, {
      effects: { my_fade: 'blur' },
    });
    expect(found).toMatchObject({ filter: 'blur(12px)' });
  },
);

test('of two names that differ only in their separator, each keeps its effect', async () => {
  const effects = { my_fade: 'wipe', 'my-fade': 'blur' };
  expect(await played(lite, '<p data-reveal="my-fade"></p>', { effects })).toMatchObject({
    filter: 'blur(12px)',
  });
});
