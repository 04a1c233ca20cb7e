import { expect, test } from '../harness';
import { open } from './stage';

test('scrollSensor reads as it moves, with the entry, the margin and the threshold', async ({
  page,
}) => {
  await open(page);
  const seen = await page.evaluate(async () => {
    let last: unknown;
    const options = { root: document, rootMargin: '-100px', threshold: 0.5 };
    const stop = Sightline.scrollSensor.observe(t.$('#a'), options, (reading) => {
      last = [reading.inView, reading.progress, reading.entry.target.id];
    });
    const seen = [];
    for (const top of [500, 700, 800]) {
      await t.scroll(top);
      seen.push(last);
    }
    stop();
    await t.scroll(900);
    return [...seen, last];
  });
  expect(seen).toEqual([
    [false, 0.125, 'a'],
    [true, 0.375, 'a'],
    [true, 0.5, 'a'],
    [true, 0.5, 'a'],
  ]);
});

test('scrollSensor drives reveal, with an offset and a replay', async ({ page }) => {
  await open(page, undefined, {
    script: () => {
      const sensor = Sightline.scrollSensor;
      Sightline.reveal('#a', { sensor, offset: 150, duration: 30, once: false });
    },
  });
  await page.evaluate(() => t.scroll(500));
  expect(await page.evaluate(() => t.state('#a'))).toBe('hidden');
  await page.evaluate(() => t.scroll(600));
  await page.waitFor(() => t.state('#a') === 'shown');
  await page.evaluate(() => t.scroll(0));
  await page.waitFor(() => t.state('#a') === 'hidden');
  expect(await page.evaluate(() => t.events('#a'))).toEqual([
    'enter',
    'start',
    'finish',
    'leave',
    'reset',
  ]);
});
