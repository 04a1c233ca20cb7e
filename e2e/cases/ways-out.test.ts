import { bundle } from '../harness';
import {
  below,
  box,
  boxes,
  describe,
  expect,
  expectPlayed,
  expectReveal,
  expectStill,
  expectVisible,
  expectWaiting,
  gap,
  needs,
  needsFullEngine,
  open,
  prehide,
  scene,
  test,
} from './kit';

const both = box('top') + below(box('a'));

/** Pre-hiding that only the library can end. */
const lasting = () => `${prehide()} html{--reveal-prehide:60s}`;

describe('script-absent-or-broken', () => {
  test('markup alone is visible', async ({ page }) => {
    await open(page, both, { script: 'throw new Error("earlier code")' });
    expect(await page.errors()).toHaveLength(1);
    await expectStill(page, '.box');
  });

  test('pre-hiding expires, and a late script does not hide again', async ({ page }) => {
    await open(page, both, { css: prehide(), script: 'window.first = t.opacity("#top")' });
    expect(await page.evaluate('first')).toBe(0);
    await page.evaluate(() => t.until(() => t.opacity('#top') === 1, 10_000));
    const lowest = await page.evaluate(async () => {
      const opacity = t.sample(() => t.opacity('#top'));
      Sightline.scan(document, { duration: 40 });
      await t.frames(8);
      return Math.min(...opacity.stop());
    });
    expect(lowest).toBe(1);
    await expectReveal(page, '#a');
  });

  test('a script in time animates what was pre-hidden', async ({ page }) => {
    await open(page, both, { css: lasting(), script: '' });
    await page.evaluate(() => void Sightline.scan(document, { duration: 40 }));
    await expectPlayed(page, '#top');
    await expectReveal(page, '#a');
  });

  test('pre-hiding leaves nothing blank beyond the live window', async ({ page }) => {
    await open(page, boxes(600), { css: lasting() });
    await page.evaluate(() => t.scroll(1e6));
    await page.evaluate(() => t.until(() => t.opacity('#i598') === 1));
    await expectReveal(page, '#i585');
  });

  test('a callback that throws costs no content', async ({ page }) => {
    await open(page, below(box('a') + box('b')), {
      script: () => {
        const fail = () => {
          throw new Error('user code');
        };
        Sightline.reveal('.box', { duration: 40, onEnter: fail, onStart: fail, onFinish: fail });
      },
    });
    await expectReveal(page, '.box');
    await page.evaluate(() => t.frames());
    expect(await page.errors()).toHaveLength(6);
  });

  test('animations that other code cancels or finishes cost no content', async ({ page }) => {
    await open(page, below(box('a') + box('b')) + box('c'), { defaults: { duration: 60_000 } });
    await page.evaluate(async () => {
      await t.scrollTo('#a');
      await t.until(() => t.state('#b') === 'animating');
      for (const animation of t.$('#a').getAnimations()) animation.cancel();
      for (const animation of t.$('#b').getAnimations()) animation.finish();
    });
    await expectVisible(page, '#a, #b');
    await expectWaiting(page, '#c');
  });
});

describe('disabling-leaves-things-hidden', () => {
  const ways = {
    disabled: 'Sightline.scan(document, { disabled: true })',
    'disabled by a media query': 'Sightline.scan(document, { disabled: "(min-width: 1px)" })',
    'disabled by a function': 'Sightline.scan(document, { disabled: () => true })',
    destroyed: 'const scan = Sightline.scan(); t.frames(1).then(() => scan.destroy())',
    'destroyed before it starts': 'Sightline.reveal(".box").destroy()',
    unsupported: 'delete window.IntersectionObserver; Sightline.scan()',
    'without Web Animations':
      'delete Element.prototype.animate; Sightline.scan(document, { duration: 10 })',
  };
  for (const [name, script] of Object.entries(ways)) {
    test(name, async ({ page }) => {
      if (name.startsWith('disabled by')) needsFullEngine('a query or a function as `disabled`');
      await open(page, both + boxes(300), { css: lasting(), script });
      await page.evaluate(async () => {
        await t.until(() => t.opacity('#top') === 1 && t.opacity('#a') === 1);
        await t.scroll(1e6);
        await t.until(() => t.opacity('#i299') === 1);
      });
      await expectVisible(page, '#top, #a');
    });
  }

  test('an effect that throws', async ({ page }) => {
    await open(page, below(box('a') + box('b')), {
      script: () => {
        Sightline.reveal('#a', {
          effect: {
            play() {
              throw new Error('bad effect');
            },
          },
        });
        Sightline.reveal('#b', { effect: { play: () => Promise.reject(new Error('bad effect')) } });
      },
    });
    await expectWaiting(page, '.box');
    await page.evaluate(() => t.scrollTo('#a'));
    await expectStill(page, '.box');
    await page.evaluate(() => t.frames());
    expect([...(await page.errors()), ...(await page.warnings())]).toHaveLength(2);
  });
});

describe('print', () => {
  const article = `${box('moving', 'data-reveal-duration="60000" data-reveal-initial="animate"')}${below(box('a'))}`;

  needs('pdf')('everything is opaque on paper', async ({ page }) => {
    await open(page, article);
    await expectWaiting(page, '#a');
    await page.evaluate(() =>
      addEventListener('beforeprint', () => {
        window.onPaper = t.$$('.box').map(t.opacity);
      }),
    );
    await page.pdf();
    expect(await page.evaluate('window.onPaper')).toEqual([1, 1]);
  });

  needs('printMedia')(
    "print media shows all, under the author's own print rules",
    async ({ page }) => {
      await open(page, article, { css: '@media print{#a{opacity:.5}}' });
      await expectWaiting(page, '#a');
      await page.printMedia();
      await page.waitFor(() => t.opacity('#moving') === 1 && t.opacity('#a') === 0.5);
    },
  );

  test('beforeprint shows all before it returns', async ({ page }) => {
    await open(page, article + boxes(300));
    await expectWaiting(page, '#a');
    const lowest = await page.evaluate(() => {
      dispatchEvent(new Event('beforeprint'));
      return Math.min(...t.$$('.box').map(t.opacity));
    });
    expect(lowest).toBe(1);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    await expectReveal(page, '#a');
  });
});

test('crawlers: a viewport stretched over the page needs no scroll event', async ({ page }) => {
  await open(page, boxes(300), { css: '.box{height:4px;font-size:3px}' });
  expect(await page.evaluate('document.body.innerText.match(/i\\d+/g).length')).toBe(300);
  await expectWaiting(page, '#i160');
  await page.resize(800, 1250);
  await expectVisible(page, '.box');
  await expectPlayed(page, '#i160');
});

describe('full-page-screenshot', () => {
  test('the documented stylesheet shows everything', async ({ page }) => {
    await open(page, both);
    await expectWaiting(page, '#a');
    await page.evaluate(() =>
      document.head.insertAdjacentHTML(
        'beforeend',
        '<style>[data-reveal-state] { opacity: 1 !important }</style>',
      ),
    );
    await expectVisible(page, '.box');
  });

  needs('reducedMotion')('reduced motion shows everything', async ({ page }) => {
    await page.reducedMotion();
    await open(page, both + boxes(300), { css: prehide() });
    expect(await page.evaluate(() => Math.min(...t.$$('.box').map(t.opacity)))).toBe(1);
  });
});

describe('reduced-motion', () => {
  needs('reducedMotion')('is honoured in mid-visit, and events still fire', async ({ page }) => {
    await open(page, below(box('a')) + below(box('b', 'data-reveal-duration="60000"')) + box('c'));
    await expectReveal(page, '#a');
    await page.evaluate(() => t.scrollTo('#b'));
    await page.waitFor(() => t.state('#b') === 'animating');
    await page.reducedMotion();
    await expectVisible(page, '.box');
    await page.evaluate(() => t.scrollTo('#c'));
    await page.waitFor(() => t.events('#c').join() === 'enter,start,finish');
    await expectStill(page, '#c');
  });

  test('is read from the media query', async ({ page }) => {
    // A narrow window stands in for the preference, so that every engine can flip it.
    const standIn = `{ const match = matchMedia.bind(window);
      window.matchMedia = (query) => match(query.replace(/prefers-reduced-motion(: ?reduce)?/, 'max-width: 600px')); }`;
    await open(page, below(box('a')) + box('b'), { scripts: [standIn] });
    await expectReveal(page, '#a');
    await expectWaiting(page, '#b');
    await page.resize(560, 600);
    await expectStill(page, '#b');
  });
});

test('strict-csp', async ({ page }) => {
  await open(page, `<div class="gap"></div>${box('a')}`, {
    css: '.gap{height:200vh}',
    headers: {
      'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
    },
    scripts: [
      'window.refused = []; addEventListener("securitypolicyviolation", (e) => refused.push(e.violatedDirective))',
    ],
  });
  await expectReveal(page, '#a');
  expect(await page.evaluate('refused')).toEqual([]);
});

test('css-purging', async ({ page }) => {
  await open(page, `${gap()}<p id="a" data-reveal>Text</p>`);
  await page.evaluate(() => {
    for (const sheet of t.$$('link, style')) sheet.remove();
    document.adoptedStyleSheets = [];
  });
  await expectReveal(page, '#a');
});

test('unit-tests-without-an-observer', async ({ page }) => {
  const app = await bundle(`import { inView, reveal } from '@sightline/core';
    window.start = () => { window.handles = [reveal('#a'), inView(t.$('#a'))]; };`);
  const remove =
    'delete window.IntersectionObserver; delete window.ResizeObserver; delete window.matchMedia';
  await page.open(both, scene({ core: false, scripts: [remove, app], script: 'start()' }));
  await page.waitFor('handles[0].state === "shown" && handles[1].inView');
  await expectStill(page, '#a');
});

test('server-import-crash', async () => {
  for (const core of [
    await import('@sightline/core'),
    await import('@sightline/core/lite'),
    await import('@sightline/core/mini'),
  ]) {
    const reveal = core.reveal('.card');
    const seen = core.inView(null);
    expect([reveal.state, seen.inView]).toEqual(['shown', undefined]);
    for (const handle of [reveal, seen, core.scan()]) handle.destroy();
  }
});
