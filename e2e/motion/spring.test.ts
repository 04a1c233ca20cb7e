import { spring } from '@sightline/core/spring';
import { spring as motionSpring } from 'motion';
import { bundle, expect, test } from '../harness';

const script = await bundle(
  `import { spring } from '@sightline/core/spring'; window.spring = spring;`,
);

const SPRINGS = [
  {},
  { bounce: 0, duration: 500 },
  { bounce: 0.25, duration: 600 },
  { bounce: 0.6 },
  { bounce: 0.9, duration: 2000 },
  { duration: 1200 },
  { stiffness: 260, damping: 20 },
  { stiffness: 60, damping: 4 },
  { stiffness: 100, damping: 20 },
  { stiffness: 100, damping: 30 },
  { stiffness: 400, damping: 30, mass: 3 },
];

/** Runs in the page: an animation's progress every 10 ms, until well after its end. */
function progressOf(timing) {
  const animation = document.body.animate(null, { ...timing, fill: 'both' });
  return Array.from({ length: timing.duration / 8 }, (_, step) => {
    animation.currentTime = step * 10;
    return animation.effect.getComputedTiming().progress;
  });
}

test('the browser plays a spring within 1% of Motion’s, and makes the same one as a server', async ({
  page,
}) => {
  await page.open('', { scripts: [script] });
  for (const options of SPRINGS) {
    const timing = await page.evaluate((options) => window.spring(options), options);
    expect(timing).toEqual(spring(options));

    const theirs = motionSpring({ keyframes: [0, 1000], ...options });
    const ours = await page.evaluate(progressOf, timing);
    const gaps = ours.map((value, step) => Math.abs(value - theirs.next(step * 10).value / 1000));
    expect(Math.max(...gaps), JSON.stringify(options)).toBeLessThan(0.01);
  }
});

const BOUNCY = { bounce: 0.7, duration: 1500 };

for (const entry of ['mini', 'lite']) {
  const library = await bundle(
    `import { reveal } from '@sightline/core/${entry}'; window.reveal = reveal;`,
  );

  // Each starts clear of the page's right edge, so only its overshoot crosses that.
  for (const effect of ['fade-right', 'zoom-in', { opacity: 0, x: -100 }]) {
    test(`a bouncy ${JSON.stringify(effect)} swings without widening the page, on ${entry}`, async ({
      page,
    }) => {
      await page.open('<main><p id="a">Edge to edge</p></main>', {
        css: 'main { padding: 200vh 0 } p { height: 100px; background: teal }',
        scripts: [library],
        core: false,
      });
      const frames = await page.evaluate(
        async (options) => {
          reveal('#a', options);
          await t.until(() => t.state('#a') === 'hidden');
          await t.scrollTo('#a');
          await t.until(() => t.state('#a') === 'animating');
          const { documentElement: root } = document;
          return Array.from({ length: 60 }, (_, step) => {
            for (const play of t.$('#a').getAnimations()) play.currentTime = step * 20;
            const past = t.$('#a').getBoundingClientRect().right - root.clientWidth;
            return { past, wider: root.scrollWidth - root.clientWidth };
          });
        },
        { effect, ...spring(BOUNCY) },
      );
      expect(Math.max(...frames.map(({ past }) => past))).toBeGreaterThan(5);
      expect(Math.max(...frames.map(({ wider }) => wider))).toBe(0);
    });
  }

  test(`without linear(), a spring from a server plays a near curve, on ${entry}`, async ({
    page,
  }) => {
    await page.open('<p id="a">Hello</p>', {
      css: 'p { margin: 200vh 0 }',
      scripts: [library],
      core: false,
    });
    const timing = spring({ bounce: 0.4, duration: 3000 });
    const easing = await page.evaluate(async (timing) => {
      // No engine under test lacks it, so the page only says so.
      const { supports } = CSS;
      CSS.supports = (...query) => !`${query}`.includes('linear(') && supports(...query);
      reveal('#a', timing);
      await t.until(() => t.state('#a') === 'hidden');
      await t.scrollTo('#a');
      await t.until(() => t.state('#a') === 'animating');
      return t.$('#a').getAnimations()[0].effect.getTiming().easing;
    }, timing);
    expect(easing).toMatch(/^cubic-bezier/);

    const real = await page.evaluate(progressOf, timing);
    const near = await page.evaluate(progressOf, { ...timing, easing });
    expect(Math.max(...near)).toBeCloseTo(Math.max(...real), 1);
    expect(Math.max(...near.map((value, step) => Math.abs(value - real[step])))).toBeLessThan(0.12);
  });
}
