// What the page was doing before Sightline came carries on.
import {
  below,
  box,
  describe,
  expect,
  expectPlayed,
  expectReveal,
  expectUnspent,
  gap,
  needsFullEngine,
  open,
  test,
  times,
} from './kit';

test("reveal() leaves the element's running transition alone", async ({ page }) => {
  await open(page, box('a'), { css: '#a{width:100px;transition:width 3s linear}', script: '' });
  const { before, after } = await page.evaluate(async () => {
    const element = t.$('#a');
    element.style.width = '700px';
    await t.until(() => element.offsetWidth > 160);
    const before = element.offsetWidth;
    Sightline.reveal(element, { duration: 40 });
    await t.frames(4);
    return { before, after: element.offsetWidth };
  });
  expect(after).toBeGreaterThan(before);
  expect(after).toBeLessThan(700);
});

test("the page's own forwards fill outlasts entering, leaving and entering", async ({ page }) => {
  needsFullEngine('`exit` or `reset`');
  await open(page, below(box('moved') + box('dimmed')), {
    css: '.box{width:200px}',
    script: () => {
      t.$('#moved').animate({ transform: 'translateX(50px)' }, { duration: 1, fill: 'forwards' });
      t.$('#dimmed').animate({ opacity: 0.6 }, { duration: 1, fill: 'forwards' });
      Sightline.scan(document, { duration: 40, once: false, exit: true, offset: 250 });
    },
  });
  const looks = await page.evaluate(async () => {
    const looks = [];
    for (const [depth, state] of [
      [450, 'shown'],
      [200, 'hidden'],
      [450, 'shown'],
    ]) {
      await k.peek('#moved', depth);
      await t.until(() => t.$$('.box').every((element) => t.state(element) === state));
      await t.frames(3);
      looks.push([t.$('#moved').getBoundingClientRect().left, t.opacity('#dimmed')]);
    }
    return looks;
  });
  expect(looks).toEqual([
    [50, 0.6],
    [50, 0],
    [50, 0.6],
  ]);
});

describe('200 items in a hidden panel enter when it opens, with no error', () => {
  for (const tag of ['div', 'span']) {
    test(tag, async ({ page }) => {
      const items = times(200, (index) => `<${tag} id="i${index}" data-reveal>Item</${tag}><br>`);
      await open(page, `<main hidden>${items}</main>`, { css: 'main{line-height:50px}' });
      const { errors, events } = await page.evaluate(async () => {
        // Not every driver hears an observer's loop error.
        const errors = [];
        addEventListener('error', ({ message }) => errors.push(message));
        t.$('main').hidden = false;
        await t.until(() => t.events('#i0').includes('finish'), 1000).catch(() => {});
        return { errors, events: t.events('#i0') };
      });
      expect({ errors, events }).toEqual({ errors: [], events: ['enter', 'start', 'finish'] });
      await expectReveal(page, '#i20');
    });
  }
});

describe('a waiting element does not trap its fixed and absolute descendants', () => {
  const pins = '<i style="position:fixed;top:0"></i><i style="position:absolute;top:0"></i>';
  for (const count of [10, 1000]) {
    test(`among ${count} items`, async ({ page }) => {
      // The first is next to play. The last of them gets its descendants while it waits.
      const items = times(count, (index) =>
        box(`i${index}`, '', [0, 4].includes(index) ? `<p>${pins}</p>` : 'Item'),
      );
      await open(page, gap(1.5) + items + gap(), { css: 'p{margin:0}' });
      await page.evaluate(async (markup) => {
        await k.peek('#i0', -20);
        t.$('#i6').insertAdjacentHTML('beforeend', markup);
      }, pins);
      await expectUnspent(page, '#i0, #i4, #i6');
      const trapped = await page.evaluate(() =>
        t
          .$$('i')
          .filter(
            (pin) =>
              pin.getBoundingClientRect().top !== (pin.style.position === 'fixed' ? 0 : -scrollY),
          )
          .map((pin) => `${pin.style.position} in ${pin.closest('.box').id}`),
      );
      expect(trapped).toEqual([]);
      await page.evaluate(() => t.scrollTo('#i4'));
      await expectPlayed(page, '#i4, #i6');
    });
  }
});

test('keyframes that hide a waiting element do not play as it first hides', async ({ page }) => {
  needsFullEngine("the page's own CSS as the effect");
  await open(page, gap() + box('a'), {
    css: '[data-reveal-state=hidden]{animation:out 60s both} @keyframes out{to{opacity:0}}',
    defaults: { effect: false },
  });
  expect(await page.evaluate(() => t.opacity('#a'))).toBe(0);
});
