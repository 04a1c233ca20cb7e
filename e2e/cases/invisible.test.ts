import {
  below,
  box,
  boxes,
  describe,
  expect,
  expectNoBlanks,
  expectPlayed,
  expectReveal,
  expectStill,
  expectVisible,
  expectWaiting,
  gap,
  needsFullEngine,
  open,
  test,
  times,
  withExit,
} from './kit';

describe('tall-target-ratio', () => {
  test('counts filling the root as fully visible', async ({ page }) => {
    await open(page, below(box('a', 'style="height:300vh"')), { defaults: { threshold: 0.7 } });
    await page.evaluate(() => k.peek('#a', 300));
    await expectWaiting(page, '#a');
    await page.evaluate(() => k.peek('#a', 450));
    await expectPlayed(page, '#a');
  });

  test('measures again after a resize', async ({ page }) => {
    await open(page, `<div style="height:1000px"></div>${box('a', 'style="height:2000px"')}`, {
      defaults: { threshold: 0.7 },
    });
    await page.evaluate(() => t.scroll(750));
    await expectWaiting(page, '#a');
    await page.resize(800, 950);
    await expectPlayed(page, '#a');
  });

  test('a target wider and taller than its scroller reaches threshold 1', async ({ page }) => {
    const target = box('a', 'style="width:900px;height:900px"');
    await open(page, `<div style="width:300px;height:200px;overflow:auto">${below(target)}</div>`, {
      defaults: { threshold: 1 },
    });
    await expectReveal(page, '#a');
  });
});

describe('page-end-dead-zone', () => {
  const footer = box('a', 'style="height:60px"');

  for (const defaults of [
    { offset: 120 },
    { rootMargin: '0px 0px -20%' },
    { anchorPlacement: 'top-center' },
  ]) {
    test(`reveals a footer with ${JSON.stringify(defaults)}`, async ({ page }) => {
      if (defaults.rootMargin || defaults.anchorPlacement)
        needsFullEngine('`rootMargin` or `anchorPlacement`');
      await open(page, gap() + footer, { defaults });
      await page.evaluate(() => k.peek('#a', 20));
      await expectWaiting(page, '#a');
      await page.evaluate(() => k.peek('#a', 59));
      await expectPlayed(page, '#a');
    });
  }

  test('at the end of an inner scroller', async ({ page }) => {
    await open(page, `<main style="height:100vh;overflow:auto">${gap()}${footer}</main>`, {
      defaults: { offset: 120 },
    });
    await expectReveal(page, '#a');
  });

  test('on a page too short to scroll', async ({ page }) => {
    await open(page, gap(0.88) + footer, { defaults: { offset: 120, initial: 'animate' } });
    await expectPlayed(page, '#a');
  });

  test('when the page shrinks to end there', async ({ page }) => {
    await open(page, `${gap()}${footer}<div id="rest">${gap()}</div>`, {
      defaults: { offset: 120 },
    });
    await page.evaluate(() => k.peek('#a', 60));
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.$('#rest').remove());
    await expectPlayed(page, '#a');
  });

  test('for a fixed bar that scrolling never moves', async ({ page }) => {
    await open(page, gap(4) + box('a', 'style="position:fixed;inset:auto 0 0;height:60px"'), {
      defaults: { offset: 120, initial: 'animate' },
    });
    await expectPlayed(page, '#a');
  });

  test('for a header above a trigger zone inset from the top', async ({ page }) => {
    needsFullEngine('`rootMargin`');
    await open(page, footer + gap(4), { defaults: { rootMargin: '-30% 0px', initial: 'animate' } });
    await expectPlayed(page, '#a');
  });
});

describe('no-verdict-until-first-scroll', () => {
  test('the first screen shows untouched', async ({ page }) => {
    await open(page, boxes(20), { defaults: { initial: 'animate' } });
    await expectPlayed(page, '#i0, #i5');
    await expectWaiting(page, '#i8');
  });

  for (const count of [40, 600]) {
    const middle = count / 2;

    test(`opened at a hash, among ${count}`, async ({ page }) => {
      await open(page, boxes(count), { hash: `#i${middle}` });
      await page.waitFor(() => scrollY > 1000);
      await expectNoBlanks(page);
      await expectReveal(page, `#i${middle - 6}`);
      await expectReveal(page, `#i${middle + 12}`);
    });

    test(`reloaded halfway down, among ${count}`, async ({ page }) => {
      await open(page, boxes(count));
      await page.evaluate((top) => t.scroll(top), middle * 100);
      await page.reload();
      await page.waitFor(() => scrollY > 1000);
      await expectNoBlanks(page);
      await expectReveal(page, `#i${middle - 6}`);
      expect(await page.evaluate(() => k.blanks())).toEqual([]);
    });
  }

  test('a passed element reports progress 1 from the start', async ({ page }) => {
    needsFullEngine('progress, velocity and direction in a reading');
    await open(page, below(box('a')), { script: 'scrollTo(0, 1e4)' });
    const progress = await page.evaluate(
      () =>
        new Promise((resolve) =>
          Sightline.inView(t.$('#a'), { onMeasure: (_, reading) => resolve(reading.progress) }),
        ),
    );
    expect(progress).toBe(1);
  });
});

describe('jump-skips-targets', () => {
  for (const count of [60, 600]) {
    test(`among ${count}`, async ({ page }) => {
      await open(page, gap() + boxes(count));
      await page.evaluate(() => t.scroll(1e6));
      await expectNoBlanks(page);
      const heard = await page.evaluate(() => t.log.map(({ id }) => Number(id.slice(1))));
      expect(heard.filter((index) => index < count - 8)).toEqual([]);
      await expectReveal(page, `#i${count - 12}`);
    });
  }

  test('where a far jump lands, nothing goes from visible to transparent', async ({ page }) => {
    await open(page, boxes(1000));
    const painted = await page.evaluate(async () => {
      scrollTo(0, 70_000);
      const values = [];
      for (let frame = 0; frame < 10; frame++) {
        await t.frames(1);
        values.push(t.opacity('#i702'));
      }
      return values;
    });
    expect(painted).toEqual(painted.toSorted((a, b) => a - b));
    await expectVisible(page, '#i702');
    await expectReveal(page, '#i712');
  });
});

describe('stale-positions-after-layout-shift', () => {
  for (const [count, height] of [
    [20, 3000],
    [600, 30_000],
  ]) {
    test(`a block shrinks above ${count}`, async ({ page }) => {
      await open(page, `<div id="block" style="height:${height}px"></div>${boxes(count)}`);
      await page.evaluate(() => {
        t.$('#block').style.height = '0';
        return t.frames();
      });
      // From beyond the live window they arrive as plain content.
      await (count > 100 ? expectVisible : expectPlayed)(page, '#i0, #i5');
      await expectReveal(page, '#i12');
    });
  }

  test('an unsized image loads above', async ({ page }) => {
    const src = page.serve(
      '/tall.svg',
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="900"/>',
    );
    await open(page, `<img alt="">${below(box('a'))}`);
    await page.evaluate(async (url) => {
      await Object.assign(t.$('img'), { src: url }).decode();
      await t.scroll(1000);
    }, src);
    await expectReveal(page, '#a');
  });

  test('the live window follows a shift with no scroll', async ({ page }) => {
    await open(page, boxes(800), {
      css: 'html{overflow-anchor:none} .short .box:nth-child(-n+500){display:none}',
    });
    await page.evaluate(() => {
      document.body.className = 'short';
      return t.frames();
    });
    await expectNoBlanks(page);
    await expectReveal(page, '#i512');
  });
});

describe('the-window-is-not-the-scroller', () => {
  const pages = {
    'an app shell': 'body{overflow:hidden} main{position:absolute;inset:50px 0 0;overflow:auto}',
    'the body, by accident': 'html,body{height:100%;overflow-x:hidden}',
  };
  for (const [name, css] of Object.entries(pages)) {
    test(name, async ({ page }) => {
      await open(page, `<main>${boxes(30)}</main>`, { css });
      await expectReveal(page, '#i15');
      await expectReveal(page, '#i29');
      expect(
        await page.evaluate(() => [
          scrollY,
          t.$$('html[style], body[style], html[class], body[class]').length,
        ]),
      ).toEqual([0, 0]);
    });
  }
});

test('start-pose-is-off-screen', async ({ page }) => {
  needsFullEngine('a distance that is not in px');
  await open(page, below(box('a', 'data-reveal="fade-right" data-reveal-distance="100vw"')), {
    defaults: { threshold: 0.5 },
  });
  await expectReveal(page, '#a');
});

describe('clipped-target-never-intersects', () => {
  test('effects that start clipped or with no size', async ({ page }) => {
    needsFullEngine('keyframes as an effect');
    await open(page, below(box('a', 'data-reveal="wipe"') + box('b', 'data-reveal="grow"')), {
      defaults: {
        threshold: 0.1,
        effects: { grow: { from: { opacity: 0, transform: 'scale(0)' } } },
      },
    });
    await expectReveal(page, '#a, #b');
  });

  test('targets with no area', async ({ page }) => {
    const floats = box('b', 'style="height:0"', '<p style="float:left">floated</p>');
    await open(page, below(box('a', 'style="width:0;height:0"') + floats), {
      defaults: { threshold: 0.1 },
    });
    await expectReveal(page, '#a, #b');
  });
});

describe('hidden-panel-spends-its-reveal', () => {
  for (const count of [10, 400]) {
    test(`a tab of ${count}, behind another`, async ({ page }) => {
      const first = times(count, (index) => box(`first${index}`));
      await open(page, `<div id="one">${first}</div><div id="two" hidden>${boxes(count)}</div>`);
      expect(await page.evaluate(() => t.events('#i0'))).toEqual([]);
      await page.evaluate(() => {
        t.$('#one').hidden = true;
        t.$('#two').hidden = false;
        return t.frames();
      });
      // Beyond the live window, a panel is plain content until it has a place.
      await (count > 100 ? expectVisible : expectPlayed)(page, '#i0, #i5');
      await expectReveal(page, '#i9');
    });
  }

  test('an accordion with no height', async ({ page }) => {
    await open(
      page,
      `<p>Title</p><section style="height:0;overflow:hidden"><p>Text</p>${box('a')}</section>`,
    );
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.$('section').removeAttribute('style'));
    await expectPlayed(page, '#a');
  });
});

describe('content-added-later', () => {
  test('a batch is adopted, and finished items are left alone', async ({ page }) => {
    await open(page, `<main>${box('old')}</main>`, { defaults: { initial: 'animate' } });
    await expectPlayed(page, '#old');
    await page.evaluate(
      (html) => t.$('main').insertAdjacentHTML('beforeend', html),
      `<div>${boxes(20)}</div>`,
    );
    await expectPlayed(page, '#i0');
    await expectReveal(page, '#i15');
    expect(await page.evaluate(() => t.events('#old').filter((type) => type === 'start'))).toEqual([
      'start',
    ]);
  });

  test('cards replace skeletons in a group that has fired', async ({ page }) => {
    await open(page, below('<ul data-reveal-group><li id="skeleton">…</li></ul>'));
    await expectReveal(page, '#skeleton');
    await page.evaluate(() => {
      t.$('ul').innerHTML = '<li id="a">a</li><li id="b">b</li>';
    });
    await expectPlayed(page, '#a, #b');
  });

  test('a second scan replays nothing', async ({ page }) => {
    await open(page, below(box('a')) + box('b'));
    await expectReveal(page, '#a');
    await page.evaluate(() => {
      Sightline.scan(document, { duration: 40, initial: 'animate' });
      return t.frames(6);
    });
    expect(await page.evaluate(() => [t.state('#a'), k.playCount('#a')])).toEqual(['shown', 1]);
    await expectReveal(page, '#b');
  });
});

test('rerender-erases-state', async ({ page }) => {
  await open(page, below(box('a')));
  const rewrite = () =>
    page.evaluate(() => {
      t.$('#a').className = `box v${t.log.length}`;
      t.$('#a').setAttribute('style', 'color:red');
      return t.frames();
    });
  await rewrite();
  await expectReveal(page, '#a');
  await rewrite();
  expect(await page.evaluate(() => [t.opacity('#a'), k.playCount('#a')])).toEqual([1, 1]);
});

describe('keyboard-and-screen-reader', () => {
  const nested = box('outer', '', box('inner', '', '<a id="link" href="#">Read on</a>'));

  test('Tab shows the target and its ancestors at once', async ({ page }) => {
    await open(page, `<button>Start</button>${below(nested)}${box('later')}`, {
      defaults: { delay: 200 },
    });
    await expectWaiting(page, '#link');
    await page.click('button');
    await page.evaluate(() => {
      t.$('#link').onfocus = () =>
        requestAnimationFrame(() => {
          window.atFocus = [t.opacity('#link')];
        });
    });
    await page.press('Tab');
    expect(await page.waitFor('window.atFocus')).toEqual([1]);
    await expectStill(page, '#outer, #inner');
    await expectReveal(page, '#later');
  });

  test('focus ends an animation that is under way', async ({ page }) => {
    await open(page, below(nested), { defaults: { duration: 60_000 } });
    await page.evaluate(async () => {
      await t.scrollTo('#link');
      await t.until(() => t.state('#outer') === 'animating');
      t.$('#link').focus();
    });
    await page.waitFor(() => t.opacity('#link') === 1);
  });

  test('waiting content stays in the accessibility tree', async ({ page }) => {
    await open(page, below(nested));
    await expectWaiting(page, '#link');
    const exposed = await page.evaluate(() => [
      t.$('#link').checkVisibility({ visibilityProperty: true }),
      t.$$('[aria-hidden], [inert], [hidden]').length,
    ]);
    expect(exposed).toEqual([true, 0]);
  });

  test('a focused element does not reset', async ({ page }) => {
    await open(page, below(box('a', '', '<input>') + box('b')), {
      defaults: { once: false, offset: 300, ...withExit },
    });
    await expectReveal(page, '#a');
    await page.evaluate(async () => {
      t.$('input').focus();
      await k.peek('#a', 150);
      await t.frames(8);
    });
    expect(await page.evaluate(() => t.opacity('input'))).toBe(1);
  });
});
