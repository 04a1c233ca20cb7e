// What is done for speed among many items must not show.
import { box, boxes, expect, expectPlayed, expectWaiting, gap, open, test, times } from './kit';

const busy = box('busy', 'data-reveal-duration="60000" data-reveal-initial="animate"');

test('hover works at once after a play, while others are still playing', async ({ page }) => {
  await open(page, busy + gap() + boxes(200), {
    css: '.lifted{transform:translateY(-4px);opacity:.5}',
  });
  const look = await page.evaluate(async () => {
    const finished = new Promise((resolve) =>
      t.$('#i0').addEventListener('reveal:finish', resolve),
    );
    await t.scrollTo('#i0');
    await finished;
    t.$('#i0').classList.add('lifted');
    const { transform, opacity } = getComputedStyle(t.$('#i0'));
    return [transform, opacity];
  });
  expect(look).toEqual(['matrix(1, 0, 0, 1, 0, -4)', '0.5']);
  await page.waitFor(() => !t.$('#i0').getAnimations().length);
});

test("the page's own filling animation outlives a play", async ({ page }) => {
  await open(page, busy + gap() + boxes(200), {
    script: () => {
      t.$('#i0').animate({ opacity: 0.5 }, { fill: 'forwards' });
      Sightline.scan(document, { duration: 40 });
    },
  });
  await page.evaluate(() => t.scrollTo('#i0'));
  await page.waitFor(() => t.state('#i0') === 'shown' && t.$('#i0').getAnimations().length < 2);
  expect(await page.evaluate(() => t.opacity('#i0'))).toBe(0.5);
});

test('an inline element that was itself hidden enters once it is displayed', async ({ page }) => {
  await open(
    page,
    times(200, (index) => `<p><span id="i${index}" hidden data-reveal>Text</span></p>`),
  );
  await page.evaluate(async () => {
    await t.frames();
    for (const span of t.$$('span')) span.hidden = false;
  });
  await page.waitFor(() => t.events('#i0').includes('enter'));
  await expectWaiting(page, '#i25');
  await page.evaluate(() => t.scrollTo('#i25'));
  await expectPlayed(page, '#i25');
});

test('a fixed child that came while it was shown is not trapped when it waits again', async ({
  page,
}) => {
  await open(page, gap() + boxes(200), { defaults: { once: false } });
  await page.evaluate(() => t.scrollTo('#i0'));
  await expectPlayed(page, '#i0');
  await page.evaluate(() => {
    t.$('#i0').innerHTML = '<nav style="position:fixed;top:7px">Menu</nav>';
    return t.scroll(0);
  });
  await expectWaiting(page, '#i0');
  await page.waitFor(() => t.$('nav').getBoundingClientRect().top === 7);
});
