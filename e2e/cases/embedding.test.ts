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
} from './kit';

const shadow = (markup: string, light = '') =>
  `<div id="host"><template shadowrootmode="open"><style>.box{height:100px}</style>${markup}</template>${light}</div>`;

function scanShadow(options) {
  const root = t.$('#host').shadowRoot;
  k.watch(root);
  Sightline.scan(root, { duration: 40, ...options });
}

const inset = { offset: 120 };
const shadowScript = `(${scanShadow})(${JSON.stringify(inset)})`;

describe('shadow DOM', () => {
  for (const count of [30, 400]) {
    test(`${count} items in a scroller in a shadow root`, async ({ page }) => {
      await open(page, shadow(`<main style="height:100vh;overflow:auto">${boxes(count)}</main>`), {
        script: shadowScript,
      });
      await expectReveal(page, '#host >>> #i12');
      await page.evaluate(() => t.scroll(1e6, k.all('#host >>> main')[0]));
      await expectNoBlanks(page, '#host >>> .box');
      await expectReveal(page, `#host >>> #i${count - 10}`);
    });

    test(`${count} items slotted into a scroller`, async ({ page }) => {
      await open(
        page,
        shadow('<main style="height:100vh;overflow:auto"><slot></slot></main>', boxes(count)),
        {
          defaults: inset,
        },
      );
      await page.evaluate(() => t.scroll(1e6, k.all('#host >>> main')[0]));
      await expectNoBlanks(page);
      await expectReveal(page, `#i${count - 10}`);
    });
  }

  test('focus moving within a shadow root shows its target', async ({ page }) => {
    await open(page, shadow(`<input id="first">${below(box('a', '', '<input id="second">'))}`), {
      script: shadowScript,
    });
    await expectWaiting(page, '#host >>> #a');
    await page.evaluate(() => {
      for (const input of k.all('#host >>> input')) input.focus({ preventScroll: true });
    });
    await expectStill(page, '#host >>> #a');
  });
});

describe('frames', () => {
  for (const count of [30, 400]) {
    test(`the parent reveals ${count} items in a frame`, async ({ page }) => {
      const src = page.serve(
        '/frame',
        `<!doctype html><style>.box{height:100px}</style>${boxes(count)}`,
      );
      await open(page, `<iframe src="${src}" height="400"></iframe>`, { script: '' });
      await page.evaluate((options) => {
        const inner = t.$('iframe').contentDocument;
        k.watch(inner);
        Sightline.scan(inner, { duration: 40, ...options });
      }, inset);
      await expectReveal(page, 'iframe >>> #i12');
      await page.evaluate(() => t.scrollTo(k.all('iframe >>> .box').at(-1)));
      await expectNoBlanks(page, 'iframe >>> .box');
      await expectReveal(page, `iframe >>> #i${count - 10}`);
    });
  }

  test('removing a frame leaves the page working', async ({ page }) => {
    await open(page, `<iframe srcdoc='${below(box('inner'))}'></iframe>${below(box('a'))}`);
    await page.evaluate(async () => {
      const handle = Sightline.scan(t.$('iframe').contentDocument);
      await t.frames();
      t.$('iframe').remove();
      await t.frames();
      handle.destroy();
    });
    await expectReveal(page, '#a');
  });
});

describe('things that open', () => {
  const inside = `${box('a')}${gap()}${box('b')}`;
  const openers = {
    'a modal dialog': [`<dialog id="panel">${inside}</dialog>`, 'panel.showModal()'],
    'a popover': [
      `<div id="panel" popover style="max-height:80vh">${inside}</div>`,
      'panel.showPopover()',
    ],
    'a dialog inside a clipped, transformed block': [
      `<div style="height:0;overflow:hidden;transform:scale(1)"><dialog id="panel">${inside}</dialog></div>`,
      'panel.showModal()',
    ],
    details: [
      `<details id="panel"><summary>More</summary>${inside}</details>`,
      'panel.open = true',
    ],
    'hidden until found': [
      `<div id="panel" hidden="until-found">${inside}</div>`,
      'panel.hidden = false',
    ],
    'an off-canvas drawer': [
      `<div id="panel" style="position:fixed;inset:0 0 0 50%;overflow:auto;translate:110%">${inside}</div>`,
      'panel.style.translate = 0',
    ],
  };
  for (const [name, [markup, opening]] of Object.entries(openers)) {
    test(name, async ({ page }) => {
      await open(page, markup + gap(), { defaults: { offset: 50 } });
      expect(await page.evaluate(() => t.events('#a'))).toEqual([]);
      await page.evaluate(`void (${opening})`);
      await expectPlayed(page, '#a');
      await expectReveal(page, '#b');
    });
  }

  test('a dialog replays each time it opens, with once: false', async ({ page }) => {
    await open(page, `<dialog id="panel">${box('a')}</dialog>`, { defaults: { once: false } });
    for (const count of [1, 2]) {
      await page.evaluate('panel.showModal()');
      await page.waitFor((plays) => k.playCount('#a') === plays, count);
      await page.evaluate('panel.close()');
      await page.waitFor(() => t.state('#a') === 'hidden');
    }
  });

  test('a panel that closes in mid-animation opens visible', async ({ page }) => {
    await open(page, below(`<div id="panel">${box('a')}</div>`), { defaults: { duration: 300 } });
    await page.evaluate(async () => {
      await t.scrollTo('#a');
      t.$('#panel').hidden = true;
      await t.frames();
      t.$('#panel').hidden = false;
    });
    await expectPlayed(page, '#a');
  });
});

describe('positions', () => {
  test('a sticky bar held short of its trigger line', async ({ page }) => {
    const bar = box('a', 'style="position:sticky;bottom:0;height:60px"');
    await open(page, `${gap()}<section>${gap(4)}${bar}</section>${gap()}`, {
      defaults: { offset: 120 },
    });
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.scroll(1800));
    await expectPlayed(page, '#a');
  });

  test('a fixed element follows its anchor', async ({ page }) => {
    needsFullEngine('`anchor`');
    await open(
      page,
      box('a', 'style="position:fixed;top:0" data-reveal-anchor="#mark"') + below('<hr id="mark">'),
      {
        defaults: { initial: 'animate' },
      },
    );
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.scrollTo('#mark'));
    await expectPlayed(page, '#a');
  });

  test('an element whose anchor is removed still shows', async ({ page }) => {
    needsFullEngine('`anchor`');
    await open(page, below(`<hr id="mark">${box('a', 'data-reveal-anchor="#mark"')}`));
    await expectWaiting(page, '#a');
    await page.evaluate(() => {
      t.$('#mark').remove();
      return t.scrollTo('#a');
    });
    await expectVisible(page, '#a');
  });

  test('a block cut off for good by its parent reaches its threshold', async ({ page }) => {
    await open(page, below(`<div style="height:30px;overflow:clip">${box('a')}</div>`), {
      defaults: { threshold: 0.5 },
    });
    await expectReveal(page, '#a');
  });

  test('a block that hangs off the side of the page reaches its threshold', async ({ page }) => {
    await open(page, below(box('a', 'style="width:300px;margin-left:-200px"')), {
      defaults: { threshold: 0.5 },
    });
    await expectReveal(page, '#a');
  });

  test('nested targets each play', async ({ page }) => {
    await open(page, below(box('outer', 'style="height:auto"', box('a') + gap() + box('b'))));
    await expectWaiting(page, '.box');
    await page.evaluate(() => t.scrollTo('#a'));
    await expectPlayed(page, '#outer, #a');
    await expectReveal(page, '#b');
  });
});

describe('ways to scroll', () => {
  test('the wheel', async ({ page }) => {
    await open(page, gap(1.1) + box('a'));
    await expectWaiting(page, '#a');
    await page.wheel(400);
    await expectPlayed(page, '#a');
  });

  test('the End key, on a long page', async ({ page }) => {
    await open(page, boxes(600), { defaults: inset });
    await page.press('End');
    await page.waitFor(() => scrollY === 59_400);
    await expectNoBlanks(page);
  });

  test('smooth scrolling', async ({ page }) => {
    await open(page, boxes(40), { css: 'html{scroll-behavior:smooth}' });
    await expectWaiting(page, '#i20');
    await page.evaluate(() => t.$('#i20').scrollIntoView());
    await expectPlayed(page, '#i20, #i24');
  });
});
