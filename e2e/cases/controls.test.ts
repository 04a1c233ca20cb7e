import { warned } from '../harness';
import {
  below,
  box,
  boxes,
  describe,
  expect,
  expectPlayed,
  expectReveal,
  expectStill,
  expectWaiting,
  gap,
  needsFullEngine,
  open,
  test,
  times,
} from './kit';

/** The start of a frozen element's travel, relative to its resting place. */
const travel = (page, selector) =>
  page.evaluate(async (s) => {
    const { e, f } = new DOMMatrix(getComputedStyle(await k.freeze(s, 0)).transform);
    const [x = 0, y = 0] = getComputedStyle(t.$(s))
      .translate.split(' ')
      .map((part) => parseFloat(part) || 0);
    return [Math.round(e + x), Math.round(f + y)];
  }, selector);

describe('stagger-counts-unseen-items', () => {
  const grid = (count) =>
    `${gap()}<main data-reveal-group style="display:grid;grid-template-columns:repeat(4,1fr)">
      ${times(count, (index) => `<div id="i${index}" class="box"></div>`)}</main>`;

  /** Flings to the end, and gives each animating item's delay in reading order. */
  const delays = (page, rtl = false) =>
    page.evaluate(async (mirrored) => {
      await t.scroll(1e6);
      const items = await k.onScreen('.box');
      await t.until(() => items.every((item) => t.state(item) === 'animating'));
      return items
        .sort(
          (a, b) =>
            a.offsetTop - b.offsetTop || (a.offsetLeft - b.offsetLeft) * (mirrored ? -1 : 1),
        )
        .map((item) => Math.max(...item.getAnimations().map((a) => a.effect.getTiming().delay)));
    }, rtl);

  test('counts only those that enter together, with a cap', async ({ page }) => {
    await open(page, grid(100), {
      css: '.box{height:110px}',
      defaults: { stagger: 200, duration: 60_000 },
    });
    const found = await delays(page);
    expect(found).toHaveLength(24);
    expect(found).toEqual(found.toSorted((a, b) => a - b));
    expect(new Set(found).size).toBe(24);
    expect(found[0]).toBeLessThanOrEqual(200);
    expect(found.at(-1)).toBeLessThanOrEqual(1500);
  });

  test('follows visual order', async ({ page }) => {
    await open(page, grid(4), {
      css: '#i3{order:-1}',
      defaults: { stagger: 50, duration: 60_000 },
    });
    expect(await delays(page)).toEqual([0, 50, 100, 150]);
  });

  test('runs from the right in a right-to-left page', async ({ page }) => {
    await open(page, grid(4), { html: 'dir="rtl"', defaults: { stagger: 50, duration: 60_000 } });
    expect(await delays(page, true)).toEqual([0, 50, 100, 150]);
  });
});

describe('replay-policy', () => {
  const go = (page, top) => page.evaluate((y) => t.scroll(y), top);

  test('once by default', async ({ page }) => {
    await open(page, below(box('a')));
    await expectReveal(page, '#a');
    for (const top of [0, 1000, 1e4, 1000]) await go(page, top);
    expect(await page.evaluate(() => [t.opacity('#a'), k.playCount('#a')])).toEqual([1, 1]);
  });

  test('without exit, it resets only out of sight', async ({ page }) => {
    await open(page, below(box('a')), {
      defaults: { once: false, offset: 200, threshold: 0.5 },
    });
    await expectReveal(page, '#a');
    await page.evaluate(() => k.peek('#a', 5));
    expect(await page.evaluate(() => [t.state('#a'), t.opacity('#a')])).toEqual(['shown', 1]);
    for (const top of [0, 1e4]) {
      await go(page, top);
      await expectReveal(page, '#a');
    }
    expect(await page.evaluate(() => k.playCount('#a'))).toBe(3);
  });

  test("reset: 'before' keeps what was passed", async ({ page }) => {
    needsFullEngine('`exit` or `reset`');
    await open(page, below(box('a')), { defaults: { once: false, reset: 'before' } });
    await expectReveal(page, '#a');
    await go(page, 1e4);
    expect(await page.evaluate(() => t.opacity('#a'))).toBe(1);
    await go(page, 1000);
    await go(page, 0);
    await expectReveal(page, '#a');
  });

  test("reset: 'before' also follows a jump back over the element", async ({ page }) => {
    needsFullEngine('`exit` or `reset`');
    await open(page, below(box('a')), { defaults: { once: false, reset: 'before' } });
    await expectReveal(page, '#a');
    await go(page, 1e4);
    await go(page, 0);
    await expectReveal(page, '#a');
  });

  test('exit plays backwards in sight', async ({ page }) => {
    needsFullEngine('`exit` or `reset`');
    await open(page, below(box('a')), { defaults: { once: false, exit: true, offset: 200 } });
    await expectReveal(page, '#a');
    await page.evaluate(() => {
      window.states = [];
      new MutationObserver(() => states.push(t.state('#a'))).observe(t.$('#a'), {
        attributes: true,
      });
      return k.peek('#a', 100);
    });
    await expectWaiting(page, '#a');
    expect(await page.evaluate('states')).toEqual(['resetting', 'hidden']);
  });

  for (const once of [true, false]) {
    test(`once: ${once} holds after leaving the live window`, async ({ page }) => {
      await open(page, boxes(800), { defaults: { once } });
      await expectReveal(page, '#i20');
      await go(page, 60_000);
      await expectReveal(page, '#i612');
      await go(page, 3000);
      await (once ? expectPlayed : expectReveal)(page, '#i20');
      expect(await page.evaluate(() => k.playCount('#i20'))).toBe(once ? 1 : 2);
    });
  }
});

test('per-breakpoint-options', async ({ page }) => {
  needsFullEngine('`media`');
  const media = {
    '(max-width: 700px)': { effect: 'fade-up' },
    '(max-width: 600px)': { disabled: true },
  };
  await open(
    page,
    box('done', 'data-reveal-duration="40" data-reveal-initial="animate"') +
      ['a', 'b', 'c'].map((id) => below(box(id))).join(''),
    {
      css: '.box{width:200px}',
      defaults: { effect: 'fade-left', duration: 60_000, media },
    },
  );
  await expectPlayed(page, '#done');
  await page.evaluate(() => t.scrollTo('#a'));
  expect(await travel(page, '#a')).toEqual([24, 0]);
  await page.resize(680, 600);
  await page.evaluate(() => t.scrollTo('#b'));
  expect(await travel(page, '#b')).toEqual([0, 24]);
  await page.resize(560, 600);
  await expectStill(page, '#c');
  await page.resize(800, 600);
  await page.evaluate(() => t.scroll(0));
  expect(await page.evaluate(() => [t.state('#done'), k.playCount('#done')])).toEqual(['shown', 1]);
});

describe('lifecycle-and-manual-control', () => {
  for (const disabled of [false, true]) {
    test(`events come in order ${disabled ? 'without' : 'with'} motion`, async ({ page }) => {
      await open(page, below(box('a')), { defaults: { disabled, once: false } });
      expect(await page.evaluate(() => t.events('#a'))).toEqual([]);
      await page.evaluate(() => t.scrollTo('#a'));
      await (disabled ? expectStill : expectPlayed)(page, '#a');
      await page.evaluate(() => t.scroll(0));
      await page.waitFor(() => t.events('#a').includes('leave'));
      expect(await page.evaluate(() => t.events('#a').slice(0, 4))).toEqual([
        'enter',
        'start',
        'finish',
        'leave',
      ]);
    });
  }

  test('waits for a preloader, replays, and shows on demand', async ({ page }) => {
    needsFullEngine('`pause()`');
    await open(page, box('a') + below(box('b')), {
      script: () => {
        window.handle = Sightline.reveal('.box', { duration: 40, initial: 'animate' });
        handle.pause();
      },
    });
    await expectWaiting(page, '.box');
    await page.evaluate('handle.resume()');
    await expectPlayed(page, '#a');
    await page.evaluate('handle.reset()');
    await page.waitFor(() => k.playCount('#a') === 2);
    await page.evaluate('handle.show()');
    await expectPlayed(page, '#b');
  });
});

describe('timing-limited-to-a-table', () => {
  test('any value is used', async ({ page }) => {
    needsFullEngine('a distance that is not in px');
    const timing =
      'data-reveal-delay="3333" data-reveal-duration="7.77s" data-reveal-easing="steps(7)" data-reveal-distance="2.5rem"';
    await open(page, below(box('a', timing)));
    await page.evaluate(() => t.scrollTo('#a'));
    expect(await travel(page, '#a')).toEqual([0, 40]);
    const used = await page.evaluate(() =>
      t
        .$('#a')
        .getAnimations()
        .find((a) => a.playState === 'paused')
        .effect.getTiming(),
    );
    expect(used).toMatchObject({ delay: 3333, duration: 7770, easing: 'steps(7)' });
  });

  test('a senseless value warns, and its neighbours still play', async ({ page }) => {
    const names = ['duration', 'delay', 'easing', 'distance'];
    await open(
      page,
      below(names.map((name) => box(name, `data-reveal-${name}="nonsense"`)).join('') + box('a')),
    );
    await expectReveal(page, '#a');
    expect(await page.evaluate(() => k.blanks())).toEqual([]);
    expect(await page.warnings()).toEqual(
      warned(...names.map((name) => expect.stringMatching(`${name}.*nonsense`))),
    );
  });
});

test('rtl-presets', async ({ page }) => {
  const section = (dir) =>
    `<div dir="${dir}">${['start', 'end', 'left'].map((side) => box(`${dir}-${side}`, `data-reveal="fade-${side}"`)).join('')}</div>`;
  await open(page, section('ltr') + section('rtl'), {
    css: '.box{height:50px;margin:0 200px}',
    defaults: { duration: 60_000, initial: 'animate' },
  });
  const starts = [];
  for (const id of ['ltr-start', 'ltr-end', 'ltr-left', 'rtl-start', 'rtl-end', 'rtl-left']) {
    starts.push((await travel(page, `#${id}`))[0]);
  }
  expect(starts).toEqual([24, -24, 24, -24, 24, 24]);
});
