import {
  boxes,
  describe,
  expect,
  expectEntrances,
  expectNoBlanks,
  gap,
  openFilmed,
  test,
} from './kit';

const rowAfter = (screens) =>
  `${gap(screens)}<section><div id="clip"><div id="row">${boxes(200)}</div></div></section>`;
/** The row is 80,000 px long, and the section scrolls a quarter as far as the row can move. */
const css = `section{height:20400px} #clip{position:sticky;top:0;height:600px;overflow:hidden}
  #row{display:flex;width:max-content;padding:200px 30px} .box{width:400px}
  @keyframes pass{to{transform:translateX(-5000px)}}`;

/** Each moves the row 5,000 px. */
const movers = {
  'scrub(), at four times the speed of the scrolling': async () => {
    const effect = { transform: ['translateX(0)', 'translateX(-79200px)'] };
    Sightline.scrub(t.$('#row'), effect, { subject: t.$('section'), range: 'contain' });
    await film.steadily(50, () => scrollBy(0, 25));
  },
  'a transform that a script sets, with no scrolling': () =>
    film.steadily(50, (frame) => {
      t.$('#row').style.transform = `translateX(${frame * -100}px)`;
    }),
  'a CSS animation': async () => {
    t.$('#row').style.animation = 'pass 1.2s linear forwards';
    const [pass] = t.$('#row').getAnimations();
    // At most 100 px a frame, as above. A stalled machine would make a jump of it, as tested below.
    for (let time = 0; time < 1200; time = pass.currentTime) {
      await new Promise(requestAnimationFrame);
      if (pass.currentTime > time + 24) pass.currentTime = time + 24;
    }
    await pass.finished;
  },
};

describe('200 tiles in a sticky, clipped row play and never blink', () => {
  for (const [name, move] of Object.entries(movers)) {
    test(`moved by ${name}`, async ({ page }) => {
      // The scrolling that leads up to the row can pass for the cause of its movement.
      const screens = name.startsWith('scrub') ? 1.5 : 2.5;
      await openFilmed(page, rowAfter(screens), { css, defaults: { duration: 100 } });
      await page.evaluate(async () => {
        film.start();
        await t.scrollTo('section', 'start');
        await film.settle();
      });
      await page.evaluate(move);
      const seen = await page.evaluate(() => film.settle().then(film.seen));
      expect(seen, 'the row has moved').toContain('i13');
      await expectEntrances(page, seen);
      await expectNoBlanks(page);
    });
  }

  test('with no scrolling, tiles get ready two screens ahead, in case a frame is slow', async ({
    page,
  }) => {
    await openFilmed(page, rowAfter(2.5), { css, defaults: { duration: 100 } });
    const furthest = await page.evaluate(async () => {
      await t.scrollTo('section', 'start');
      const gaps = [];
      for (let x = 400; x <= 5200; x += 400) {
        await film.settle();
        t.$('#row').style.transform = `translateX(${-x}px)`;
        await film.settle();
        const last = [...document.querySelectorAll('[data-reveal-state="hidden"]')].at(-1);
        if (x > 2400) gaps.push(last.getBoundingClientRect().left - innerWidth);
      }
      return Math.max(...gaps);
    });
    expect(furthest).toBeGreaterThan(1600);
  });

  test('nor do they blink when the row jumps, and the next ones play', async ({ page }) => {
    await openFilmed(page, rowAfter(1.5), { css, defaults: { duration: 100 } });
    await page.evaluate(async () => {
      film.start();
      await t.scrollTo('section', 'start');
      await film.settle();
      t.$('#row').style.transform = 'translateX(-10000px)';
      await film.settle();
      // Scrolling makes the live window look again.
      await film.steadily(15, () => scrollBy(0, 100));
      await film.steadily(10, (frame) => {
        t.$('#row').style.transform = `translateX(${-10000 - frame * 50}px)`;
      });
    });
    await expectEntrances(page, ['i27']);
  });
});
