// What people write with Motion, on both engines.
import { describe, expect, test } from '../harness';
import { below, both } from './stage';

const open = (page, body, script, css = '') =>
  page.open(below(body), {
    core: false,
    scripts: [both],
    css: `p{width:200px;height:100px;margin:0 300px} ${css}`,
    script,
  });

/** Runs in the page: the look of each match while it waits, at its start, half-way and afterwards. */
async function film(selector) {
  const elements = t.$$(selector);
  const look = () =>
    elements.map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const box = [x + width / 2, y + scrollY + height / 2, width, height].map(Math.round);
      return { box, opacity: t.opacity(element), filter: getComputedStyle(element).filter };
    });
  await t.frames();
  const waiting = look();
  await t.scroll(1000);
  await t.until(() => elements.every((element) => t.state(element) === 'animating'));
  const animations = elements.flatMap((element) => element.getAnimations());
  const at = (time) => {
    for (const animation of animations) {
      animation.pause();
      animation.currentTime = time;
    }
    return look();
  };
  const [start, half] = [at(0), at(30_000)];
  const easings = animations.map(({ effect }) => effect.getTiming().easing);
  for (const animation of animations) animation.finish();
  await t.until(() => elements.every((element) => t.state(element) === 'shown'));
  return { waiting, start, half, after: look(), easings };
}

const AT_REST = { box: [400, 1250, 200, 100], opacity: 1, filter: 'none' };
const SLOW = { duration: 60_000, easing: 'linear' };

/** Each pose, and how it differs from rest at its start and half-way. */
const poses = [
  [
    { opacity: 0, y: 40 },
    { box: [400, 1290, 200, 100], opacity: 0 },
    { box: [400, 1270, 200, 100], opacity: 0.5 },
  ],
  [
    { from: { opacity: 0.5, x: '-50%', y: '10px' } },
    { box: [300, 1260, 200, 100], opacity: 0.5 },
    { box: [350, 1255, 200, 100], opacity: 0.75 },
  ],
  [{ x: -30 }, { box: [370, 1250, 200, 100] }, { box: [385, 1250, 200, 100] }],
  [{ scale: 0 }, { box: [400, 1250, 0, 0] }, { box: [400, 1250, 100, 50] }],
  [{ rotate: 180, x: 20 }, { box: [420, 1250, 200, 100] }, { box: [410, 1250, 100, 200] }],
  [{ rotate: '-360deg' }, {}, {}],
  [
    { opacity: 0, filter: 'blur(4px)' },
    { opacity: 0, filter: 'blur(4px)' },
    { opacity: 0.5, filter: 'blur(2px)' },
  ],
];

describe.for(['mini', 'lite'])('on %s', (entry) => {
  test.for(['code', 'markup'])(
    'a pose in %s is where the element starts',
    async (way, { page }) => {
      const body = poses.map(([pose]) => `<p data-reveal='${JSON.stringify(pose)}'></p>`).join('');
      const script =
        way === 'markup'
          ? `${entry}.scan(document, ${JSON.stringify(SLOW)})`
          : `for (const p of t.$$('p')) ${entry}.reveal(p, { ...${JSON.stringify(SLOW)}, effect: JSON.parse(p.dataset.reveal) })`;
      await open(page, `<main>${body}</main>`, script, 'main{display:grid} p{grid-area:1/1}');
      const { waiting, start, half, after } = await page.evaluate(film, 'p');
      expect(waiting).toEqual(poses.map(() => ({ ...AT_REST, opacity: 0 })));
      expect(start).toEqual(poses.map(([, look]) => ({ ...AT_REST, ...look })));
      expect(half).toEqual(poses.map(([, , look]) => ({ ...AT_REST, ...look })));
      expect(after).toEqual(poses.map(() => AT_REST));
    },
  );

  test('a pose that only repaints waits in view, and follows an update', async ({ page }) => {
    const script = `window.handle = ${entry}.reveal('p', { duration: 60000, effect: { opacity: 0.25 } })`;
    await open(page, '<p></p>', script);
    expect(await page.evaluate(() => t.frames().then(() => t.opacity('p')))).toBe(0.25);
    await page.evaluate(() => handle.update({ effect: { opacity: 0.5 } }));
    const { waiting, half } = await page.evaluate(film, 'p');
    expect(waiting[0].opacity).toBe(0.5);
    expect(half[0].opacity).toBeGreaterThan(0.5);
  });

  test("x is a shape's own where it has one", async ({ page }) => {
    const svg =
      '<svg width="800" height="100"><rect x="100" width="20" height="20"/><circle cx="110" cy="50" r="10"/></svg>';
    await open(
      page,
      svg,
      `${entry}.reveal('svg *', { duration: 60000, effect: { from: { x: '30px' } } })`,
    );
    const places = await page.evaluate(async () => {
      await t.scroll(1000);
      const shapes = t.$$('svg *');
      await t.until(() => shapes.every((shape) => t.state(shape) === 'animating'));
      return shapes.map((shape) => shape.getAnimations()[0].effect.getKeyframes()[0]);
    });
    expect(`${places[0].transform}`).not.toMatch(/30px/);
    expect(places[1].transform).toMatch(/30px/);
  });

  test("easings are read as Motion's", async ({ page }) => {
    const given = [
      [0.4, 0, 0.2, 1],
      '[0.4, 0, 0.2, 1]',
      '.4,0,.2,1',
      'easeOut',
      'easeInOut',
      'easeIn',
    ];
    const script = `t.$$('p').forEach((p, at) => ${entry}.reveal(p, { duration: 60000, easing: ${JSON.stringify(given)}[at] }))`;
    await open(page, '<p></p>'.repeat(given.length), script, 'p{height:9px}');
    const { easings } = await page.evaluate(film, 'p');
    expect(easings).toEqual([
      ...Array(3).fill('cubic-bezier(0.4, 0, 0.2, 1)'),
      'ease-out',
      'ease-in-out',
      'ease-in',
    ]);
  });

  test.for([
    [{ effect: { opacity: 0, y: 'far' } }, /effect .*"far".* on <p>/],
    [{ effect: { opacity: 0, x: '1px) scale(9' } }, /effect .* on <p>/],
    [{ easing: [0.4, 0, 0.2] }, /easing \[0.4,0,0.2\] on <p>/],
  ])('%j gets one warning, and shows', async ([options, message], { page }) => {
    await open(page, '<p></p>', `${entry}.reveal('p', ${JSON.stringify(options)})`);
    expect(await page.evaluate(() => t.frames().then(() => t.opacity('p')))).toBe(1);
    expect(await page.warnings()).toEqual([expect.stringMatching(message)]);
  });

  test('times that look like seconds stay ms, with a warning each', async ({ page }) => {
    await open(page, '<p></p>', `${entry}.reveal('p', { delay: 0.3, stagger: 0.1, duration: 1 })`);
    await page.evaluate(() => t.scroll(1000).then(() => t.until(() => t.state('p') === 'shown')));
    expect(await page.warnings()).toEqual([
      expect.stringMatching(/duration 1 on <p> counts in milliseconds.*'1s'/),
      expect.stringMatching(/delay 0.3 on <p> .*'0.3s'/),
      expect.stringMatching(/stagger 0.1 on <p> .*'0.1s'/),
    ]);
  });

  test.for(['clip-path:inset(0 100% 0 0)', 'clip-path:circle(0)', 'transform:scaleX(0)'])(
    "the page's own %s on the hidden state does not hold an element back",
    async (style, { page }) => {
      await open(
        page,
        '<p></p>',
        `${entry}.reveal('p', ${JSON.stringify(SLOW)})`,
        `[data-reveal-state=hidden]{${style}}`,
      );
      const { half, after } = await page.evaluate(film, 'p');
      expect([half[0].opacity, after[0]]).toEqual([0.5, AT_REST]);
    },
  );
});

test('x, y and rotate count in any keyframes on lite', async ({ page }) => {
  const effects = [
    { from: { y: 40, color: 'red' } },
    { from: { y: '2.5rem' }, to: { y: 0 } },
    [
      { y: 40, rotate: 180 },
      { y: 0, rotate: 0 },
    ],
    { y: [40, 0], x: 0 },
  ];
  const script = `t.$$('p').forEach((p, at) => lite.reveal(p, { ...${JSON.stringify(SLOW)}, effect: ${JSON.stringify(effects)}[at] }))`;
  await open(
    page,
    `<main>${'<p></p>'.repeat(4)}</main>`,
    script,
    'main{display:grid} p{grid-area:1/1}',
  );
  const { start, half } = await page.evaluate(film, 'p');
  expect(start.map(({ box }) => box[1])).toEqual(Array(4).fill(1290));
  expect(half[2].box).toEqual([400, 1270, 100, 200]);
});

test.for([
  [{ effect: 'fade-upp' }, /did you mean fade-up\?/],
  [{ effect: [{ opacity: 0 }] }, /\.\/lite also takes any keyframes/],
  [{ delay: [100, 400] }, /\.\/lite also takes a range/],
  [{ easing: 'ease-out-back' }, /\.\/lite/],
  [{ distance: '2rem' }, /\.\/lite/],
  [{ disabled: '(max-width: 9px)' }, /\.\/lite/],
])('mini says what would do for %j', async ([options, message], { page }) => {
  await open(page, '<p></p>', `mini.reveal('p', ${JSON.stringify(options)})`);
  expect(await page.warnings()).toEqual([expect.stringMatching(message)]);
});
