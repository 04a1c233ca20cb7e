import { expect, test } from '../harness';
import { column, open } from './stage';

/** Runs in the page: scrolls 10 px a frame, while other work holds up every second frame's callbacks. */
async function scrollUnevenly(way) {
  await t.scroll(1000);
  const speeds = [];
  const note = (_, { velocity }) => velocity && speeds.push(velocity);
  // With this many thresholds, each step is a change.
  const threshold = Array.from({ length: 60 }, (_, index) => index / 60);
  if (way === 'inView') Sightline.inView(t.$('.tail'), { threshold, onChange: note });
  else Sightline.track(t.$('.tail'), { onProgress: note });
  await t.frames(8);
  const times = [];
  for (let frame = 0; frame < 30; frame++) {
    times.push(await new Promise(requestAnimationFrame));
    const end = performance.now() + (frame % 2) * 12;
    while (performance.now() < end);
    scrollBy(0, 10);
    if (way === 'scrollTick') Sightline.scrollTick();
  }
  return { speeds, paces: times.slice(1).map((time, index) => 10_000 / (time - times[index])) };
}

test.for(['track', 'scrollTick', 'inView'])(
  'velocity goes by the times of the frames, not of the callbacks: %s',
  async (way, { page }) => {
    await open(page, column, { css: '#a{height:500px}' });
    const { speeds, paces } = await page.evaluate(scrollUnevenly, way);
    expect(speeds.length).toBeGreaterThan(10);
    // Every pace is 600 px/s at 60 Hz, but a busy machine drops frames.
    expect(Math.max(...speeds)).toBeLessThan(Math.max(...paces) * 1.05);
    expect(Math.min(...speeds)).toBeGreaterThan(Math.min(...paces) * 0.95);
  },
);
