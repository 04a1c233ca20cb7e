import { engine, expect, type Page, test } from '../harness';
import { engines, open, rendered, SLOW } from './kit';

const SIDES = ['up', 'down', 'left', 'right'];
const PRESETS = [
  ...['fade', 'fade-start', 'fade-end', 'zoom-in', 'zoom-out', 'blur', 'wipe', 'slide-scale'],
  ...['up-left', 'up-right', 'down-left', 'down-right'].map((corner) => `fade-${corner}`),
  ...['fade', 'zoom-in', 'zoom-out', 'slide', 'flip'].flatMap((kind) =>
    SIDES.map((side) => `${kind}-${side}`),
  ),
];

// Only Chromium lets the stylesheet measure the room, so elsewhere the page vouches for it.
const css = `
  body { height: 200vh; ${engine === 'chromium' ? '' : '--reveal-room: 9'} }
  .box { position: absolute; left: 300px; top: 200px; width: 160px; height: 60px; margin: 0 }
  .own { transform: rotate(20deg) scale(1.5); translate: -50% 10px; opacity: .8; filter: sepia(1) }`;

/** Where each `.css` element and the `.script` element of the same rank differ, at several times. */
function differences(page: Page, times: number[]) {
  return page.evaluate((times) => {
    const look = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const { opacity, filter, clipPath } = getComputedStyle(element);
      const numbers = `${filter} ${clipPath}`.match(/[\d.]+/g) ?? [];
      return [opacity * 40, x, y, width, height, ...numbers.map(Number)];
    };
    const scripted = t.$$('.script');
    const animations = timed();
    const still = scripted.filter((element) => !element.getAnimations().length);
    const found = still.map(({ title }) => `${title} does not play`);
    for (const animation of animations) animation.pause();
    for (const time of times) {
      for (const animation of animations) animation.currentTime = time;
      t.$$('.css').forEach((element, rank) => {
        const [own, other] = [look(element), look(scripted[rank])];
        const isSame = other.every((value, index) => Math.abs(value - own[index]) < 0.5);
        if (!isSame) found.push(`${element.title} at ${time}: ${own} is not ${other}`);
      });
    }
    return found;
  }, times);
}

const TIMES = [0, 10_000, 35_000, 60_000, 90_000, 99_999];

async function playByScript(page: Page, options: object[], call = 'reveal'): Promise<void> {
  await page.evaluate(
    (all, call) => {
      t.$$('[data-script]').forEach((element, rank) => {
        Sightline[call](element, { ...all[rank], initial: 'animate' });
      });
    },
    options.map((each) => ({ ...SLOW, ...each })),
    call,
  );
  await page.waitFor(() => t.$$('.script').every((it) => t.state(it) === 'animating'));
}

const twin = (title: string, attributes: string, more = '') =>
  `<p class="box css ${more}" title="${title}" ${attributes}></p>
   <p class="box script ${more}" title="${title}" data-script></p>`;

test.for(['ltr', 'rtl'])(
  'each preset in plain HTML looks as from script: %s',
  async (dir, { page }) => {
    const style = '--reveal-duration: 100s; --reveal-easing: linear';
    const body = PRESETS.map((name) =>
      twin(name, `data-reveal="${name}" data-reveal-initial="load" style="${style}"`),
    );
    await open(page, body.join(''), { css, html: `dir="${dir}"`, scripts: [engines.lite] });
    await playByScript(
      page,
      PRESETS.map((effect) => ({ effect })),
    );
    expect(await differences(page, TIMES)).toEqual([]);
  },
);

test('what a server renders looks as from script, also over the styles of the page', async ({
  page,
}) => {
  const options = [
    {},
    ...['fade', 'fade-start', 'zoom-out-left', 'slide-down', 'flip-up', 'blur', 'wipe'].map(
      (effect) => ({ effect }),
    ),
    { effect: { opacity: 0, y: 40, filter: 'blur(4px)' } },
    { effect: { from: { opacity: 0.3, x: '-20%', scale: 0, rotate: -15 } } },
    { effect: { x: 30 } },
    { duration: '80s', delay: 20_000, distance: '3em', easing: 'easeInOut' },
    { distance: 60, easing: [0.4, 0, 0.2, 1] },
    { effect: 'zoom-in-right', easing: 'ease-out-back' },
    { easing: 'linear(0, 1.2 40%, 0.9, 1)' },
  ];
  const body = ['', 'own'].flatMap((own) =>
    options.map((each) =>
      twin(`${own} ${JSON.stringify(each).replaceAll('"', '')}`, rendered(each), own),
    ),
  );
  await open(page, body.join(''), { css, scripts: [engines.lite] });
  await playByScript(page, [...options, ...options]);
  expect(await differences(page, TIMES)).toEqual([]);
});

test('a group takes turns as from script, and is capped', async ({ page }) => {
  const groups = [
    { count: 4, stagger: 100, delay: 50 },
    { count: 8, stagger: 200 },
    { count: 2, stagger: 1500 },
    { count: 25, stagger: 30 },
  ];
  const list = (attributes: string, kind: string, count: number) =>
    `<div ${attributes}>${`<p class="${kind}"></p>`.repeat(count)}</div>`;
  const body = groups.map(
    ({ count, ...each }) =>
      list(rendered(each, true), 'css', count) + list('data-script', 'script', count),
  );
  await open(page, body.join('') + list(rendered({ stagger: 300 }, true), 'long', 40), {
    css: 'div { display: flex } p { width: 10px; height: 10px }',
    scripts: [engines.lite],
  });
  await playByScript(
    page,
    groups.map(({ count, ...each }) => each),
    'revealGroup',
  );
  const [own, scripted, long] = await page.evaluate(() =>
    ['.css', '.script', '.long'].map((kind) =>
      t.$$(kind).map((it) => Math.round(it.getAnimations()[0].effect.getTiming().delay)),
    ),
  );
  expect(own.slice(0, 4)).toEqual([50, 150, 250, 350]);
  expect(own).toEqual(scripted);
  expect(long).toEqual([0, 300, 600, 900, ...Array(36).fill(1000)]);
});

test('in plain HTML a group plays its children, and no reveal inherits from another', async ({
  page,
}) => {
  const slow = 'data-reveal-initial="load" style="--reveal-duration: 100s"';
  await open(
    page,
    `<ul id="list" data-reveal-group="zoom-in" ${slow}>
      <li id="zooms">One <p id="nested" data-reveal ${slow}>Inside</p></li>
      <li id="own" data-reveal="fade">Two</li>
      <li id="off" data-reveal-disabled>Three</li>
    </ul>
    <div data-reveal-group data-reveal-select="p" ${slow}><div id="wrapper"><p>Card</p></div></div>`,
  );
  const looks = await page.evaluate(() => {
    for (const animation of timed()) animation.currentTime = 0;
    return t.$$('[id]').map((element) => {
      const { opacity, transform } = getComputedStyle(element);
      return [element.id, +(+opacity).toFixed(2), +new DOMMatrix(transform).a.toFixed(2)];
    });
  });
  expect(looks).toEqual([
    ['list', 1, 1],
    ['zooms', 0.01, 0.6],
    ['nested', 0.01, 1],
    ['own', 0.01, 1],
    ['off', 1, 1],
    ['wrapper', 1, 1],
  ]);
});

test('an imported effect fades', async ({ page }) => {
  await open(page, `<p id="a" ${rendered({ effect: { play: () => [] } })}>Text</p>`);
  await page.evaluate('seek(50_000)');
  const { opacity, translate } = await page.evaluate(() => {
    const { opacity, translate } = getComputedStyle(t.$('#a'));
    return { opacity, translate };
  });
  expect(+opacity).toBeCloseTo(0.5, 1);
  expect(translate).toBe('none');
});
