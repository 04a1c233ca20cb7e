// What a site can count on in WOW.js. Each test holds the real library to the same expectations.
import { describe } from 'vitest';
import { expect, test } from '../harness';
import { animate4, box, open } from './stage';

describe.each(['real', 'ours'] as const)('%s', (library) => {
  test('plays Animate.css 3 and own keyframes with their timing, and ends on the same classes', async ({
    page,
  }) => {
    const body = [
      box('plain', 0),
      box('timed', 100, 'wow zoomIn', 'data-wow-duration=".7s" data-wow-delay="200ms"'),
      box('twice', 200, 'wow flash', 'data-wow-duration=".5s" data-wow-iteration="2"'),
      box('endless', 300, 'wow pulse', 'data-wow-iteration="infinite"'),
      box('ready', 400, 'wow animated fadeIn'),
      box('own', 450, 'wow rise'),
      box('still', 500, 'wow'),
      box('below', 2000),
    ].join('');
    const css = `.rise { opacity: 0; animation: rise 1s forwards } @keyframes rise { to { opacity: 1 } }`;
    await open(page, library, body, { css });
    await page.waitFor(() => plays.length === 6 && t.$$('.animated').length === 3);
    await page.waitFor(() => t.$$('.box:not(#below)').every(isShown));

    const seen = await page.evaluate(() => ({
      plays: plays.map((play) => Object.values(play).join(' ')).sort(),
      animated: t.$$('.animated').map(({ id }) => id),
      endless: t
        .$('#endless')
        .getAnimations()
        .map(({ playState }) => playState),
      isBelowShown: isShown('#below'),
      heard,
      called,
      bubbled,
    }));
    const started = ['plain', 'timed', 'twice', 'endless', 'ready', 'own', 'still'];
    expect(seen).toEqual({
      plays: [
        'endless pulse 1000 0 Infinity',
        'own rise 1000 0 1',
        'plain fadeInUp 1000 0 1',
        'ready fadeIn 1000 0 1',
        'timed zoomIn 700 200 1',
        'twice flash 500 0 2',
      ],
      animated: ['endless', 'ready', 'still'],
      endless: ['running'],
      isBelowShown: false,
      heard: started,
      called: started,
      bubbled: 0,
    });
  });

  test('plays Animate.css 4, with its class in the markup or in the options', async ({ page }) => {
    const body =
      box('a', 1000, 'wow animate__animated animate__fadeInUp') +
      box('b', 1100, 'wow animate__bounceIn') +
      box('c', 1200, 'enter animate__zoomIn');
    await open(page, library, body, {
      css: animate4,
      script: `new WOW({ animateClass: 'animate__animated animate__slow' }).init();
        new WOW({ boxClass: 'enter', animateClass: 'animate__animated' }).init();
        addEventListener('enter', ({ target }) => heard.push(target.id), true)`,
    });
    await page.waitFor(() => !t.$$('.box').some(isShown));
    await page.evaluate(() => t.scroll(900));
    await page.waitFor(() => plays.length === 3);
    expect(
      await page.evaluate(() => plays.map(({ id, name, duration }) => [id, name, duration]).sort()),
    ).toEqual([
      ['a', 'fadeInUp', 2000],
      ['b', 'bounceIn', 2000],
      ['c', 'zoomIn', 1000],
    ]);
  });

  test('reaches each element within 2 px of its line, down and up, wherever it is sideways', async ({
    page,
  }) => {
    // Of each pair, the first is 2 px past the line, and the second 2 px short of it.
    const pair = (id: string, line: number, attributes = '') =>
      box(`${id}-in`, line - 2, 'wow fadeIn', attributes) +
      box(`${id}-out`, line + 2, 'wow fadeIn', attributes);
    const body = `${pair('option', 1500)}${pair('own', 1400, 'data-wow-offset="200"')}
      ${pair('zero', 1600, 'data-wow-offset="0"')}${pair('early', 1650, 'data-wow-offset="-50"')}
      ${box('above-in', 902, 'wow fadeIn')}${box('above-out', 898, 'wow fadeIn')}
      <div id="row">${box('slide-in', 0, 'wow fadeIn')}</div>`;
    const css = `#row { position: absolute; top: 1200px; width: 100px; height: 100px; overflow: hidden }
      #row .box { left: 3000px }`;
    await open(page, library, body, { css, init: { offset: 100 } });
    await page.evaluate(() => t.scroll(1000));
    await page.waitFor(() => plays.length >= 6);
    expect(await page.evaluate(() => heard.sort())).toEqual(
      ['above', 'early', 'option', 'own', 'slide', 'zero'].map((id) => `${id}-in`),
    );
  });

  test('follows a scrollContainer', async ({ page }) => {
    await open(
      page,
      library,
      `<main>${box('in', 1498)}${box('out', 1502)}${box('end', 3000)}</main>`,
      {
        css: 'body { height: auto } main { position: relative; height: 100vh; overflow: hidden }',
        init: { scrollContainer: 'main', offset: 100 },
      },
    );
    await page.evaluate(() => t.scroll(1000, 'main'));
    await page.waitFor(() => plays.length);
    expect(await page.evaluate(() => heard)).toEqual(['in']);
  });

  test.for([true, false])('live: %s', async (live, { page }) => {
    await open(page, library, box('first', 0) + box('second', 1000), { init: { live } });
    await page.waitFor(() => plays.length);
    await page.evaluate(
      async (html) => {
        document.body.insertAdjacentHTML('beforeend', `<section>${html}</section>`);
        // WOW.js hides it in the next frame, and does not play it if it is reached before that.
        await t.frames();
        await t.scroll(900);
      },
      box('late', 1100),
    );
    await page.waitFor((count) => plays.length === count, live ? 3 : 2);
    expect(await page.evaluate(() => heard.includes('late'))).toBe(live);
  });

  test('mobile: false shows everything on a phone, and plays elsewhere', async ({ page }) => {
    const phone = `Object.defineProperty(navigator, 'userAgent', { value: 'Mozilla/5.0 (iPhone) Mobile/15E148' })`;
    const body = box('a', 0) + box('b', 2000);
    await open(page, library, body, { init: { mobile: false }, scripts: [phone] });
    await page.evaluate(() => t.frames(5));
    expect(await page.evaluate(() => [t.$$('.box').map(isShown), heard])).toEqual([
      [true, true],
      [],
    ]);
    await open(page, library, body, { init: { mobile: false } });
    await page.waitFor(() => plays.length);
    expect(await page.evaluate(() => [played(), isShown('#b')])).toEqual([['a'], false]);
  });
});
