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
