// What sites on WOW.js 0.1, 1.0 and 1.3 count on, and what happens to a box on a page that re-renders.
import { expect, needs, test } from '../harness';
import { box, open } from './stage';

const QUICK = 'data-wow-duration=".3s"';
const quick = (id: string, classes: string, inside = id) =>
  box(id, 0, classes, QUICK).replace(`>${id}<`, `>${inside}<`);

/** In the page: waits until every box has played and all has come to rest. */
async function settle() {
  await t.until(() => t.$$('.wow').every((each) => t.state(each) === 'shown'));
  await t.until(() => document.getAnimations().every(({ playState }) => playState !== 'running'));
  await t.frames(3);
  return { played: played(), animated: t.$$('.animated').map(({ id }) => id) };
}

test('resetAnimation: false leaves the class on, in silence', async ({ page }) => {
  await open(page, 'ours', quick('a', 'wow fadeIn') + quick('b', 'wow pulse'), {
    css: '#a { opacity: 0 }',
    init: { resetAnimation: false },
  });
  expect(await page.evaluate(settle)).toEqual({ played: ['a', 'b'], animated: ['a', 'b'] });
  expect(await page.evaluate(() => t.$$('.box').map(isShown))).toEqual([true, true]);
});

test('with no option, the class stays just where it shows something', async ({ page }) => {
  const child = '<p>child</p>';
  const body = [
    quick('clear', 'wow fadeInUp'),
    quick('eased', 'wow pulse'),
    quick('flat', 'wow zoomIn'),
    quick('keyed', 'wow'),
    quick('late', 'wow pulse', child),
    quick('veiled', 'wow pulse'),
    quick('dimmed', 'wow fadeIn'),
    quick('overlay', 'wow fadeIn', child),
    quick('out', 'wow fadeOut'),
  ];
  const css = `#clear, #eased, #keyed, #late p, #overlay p { opacity: 0 } #dimmed { opacity: .8 }
    #eased { transition: opacity .2s } #eased.animated { opacity: 1 }
    #flat { transform: scale(0) } #flat.animated { transform: none }
    @keyframes show { to { opacity: 1 } } #keyed.animated { animation-name: show }
    #late.animated p { animation: show .1s .5s forwards }
    #veiled::after { content: ''; position: absolute; inset: 0; background: #fff }
    #veiled.animated::after { animation: fadeOut .1s forwards }`;
  await open(page, 'ours', body.join(''), { css });
  await page.waitFor(() => t.state('#clear') === 'animating' && t.opacity('#clear') > 0);
  await page.evaluate(() => {
    window.opacities = t.sample(() => t.opacity('#clear'));
  });
  const { played, animated } = await page.evaluate(settle);
  expect(new Set(played).size).toBe(9);
  expect(animated).toEqual(['clear', 'eased', 'flat', 'keyed', 'late', 'veiled']);
  const seen = await page.evaluate(() => ({
    lowest: Math.min(...opacities.stop()),
    hidden: t.$$('#late p, .box:not(#dimmed)').filter((each) => !isShown(each)).length,
    veil: getComputedStyle(t.$('#veiled'), '::after').opacity,
  }));
  expect(seen).toMatchObject({ hidden: 0, veil: '0' });
  expect(seen.lowest).toBeGreaterThan(0);
});

const TRANSPARENT = { css: '.wow { opacity: 0 }' };

test('a box that only the class shows is printed, and plays afterwards', async ({ page }) => {
  await open(page, 'ours', box('a', 2000), TRANSPARENT);
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event('beforeprint'));
    const result = isShown('#a');
    dispatchEvent(new Event('afterprint'));
    return [result, isShown('#a'), t.$('#a').matches('.animated')];
  });
  expect(printed).toEqual([true, false, false]);
  await page.evaluate(() => t.scroll(1900));
  await page.waitFor(() => plays.length === 1);
});

needs('reducedMotion')('under reduced motion it shows, and stays shown', async ({ page }) => {
  await page.reducedMotion(true);
  await open(page, 'ours', box('a', 2000), TRANSPARENT);
  expect(await page.evaluate(() => isShown('#a'))).toBe(true);
  await page.evaluate(() => t.scroll(1900));
  await page.waitFor(() => heard.length);
  expect(await page.evaluate(() => t.frames(5).then(() => isShown('#a')))).toBe(true);
});

test.for(['visibility: hidden', 'opacity: 0'])(
  'with %s, a box outlasts a morph before its play and after it',
  async (rule, { page }) => {
    await open(page, 'ours', box('a', 2000, 'wow fadeInUp', QUICK), { css: `.wow { ${rule} }` });
    const whileWaiting = await page.evaluate(
      async (markup) => {
        window.morph = () => {
          const fresh = new Range().createContextualFragment(markup).firstChild;
          for (const { name } of [...t.$('#a').attributes]) {
            if (fresh.hasAttribute(name)) t.$('#a').setAttribute(name, fresh.getAttribute(name));
            else t.$('#a').removeAttribute(name);
          }
        };
        await t.until(() => t.state('#a') === 'hidden');
        morph();
        await t.frames(3);
        return isShown('#a');
      },
      box('a', 2000, 'wow fadeInUp', QUICK),
    );
    expect(whileWaiting).toBe(false);
    await page.evaluate(() => t.scroll(1900));
    await page.waitFor(() => plays.length);
    expect((await page.evaluate(settle)).played).toEqual(['a']);
    const afterwards = await page.evaluate(async () => {
      const shown = t.sample(() => isShown('#a'));
      morph();
      await t.frames(3);
      return [...new Set(shown.stop())];
    });
    expect(afterwards).toEqual([true]);
  },
);

test('a script that keeps resetting the style does not lock the page up', async ({ page }) => {
  await open(page, 'ours', box('a', 2000));
  const resets = await page.evaluate(async () => {
    let resets = 0;
    const reset = () => {
      if (t.$('#a').style.visibility && ++resets < 1000) t.$('#a').style.visibility = '';
    };
    new MutationObserver(reset).observe(t.$('#a'), { attributes: true });
    reset();
    await t.frames(3);
    return resets;
  });
  expect(resets).toBeGreaterThan(1);
  expect(resets).toBeLessThan(10);
});
