import {
  below,
  box,
  describe,
  expect,
  expectEntrances,
  expectUnspent,
  expectVisible,
  gap,
  needsFullEngine,
  open,
  openFilmed,
  test,
  times,
} from './kit';

const defaults = { duration: 100 };

describe('an element that only touches an edge waits, and plays once it is in sight', () => {
  const pair = `<div class="box"></div>${box('a')}`;
  const row = `main{display:flex;overflow:auto} .box{flex:0 0 100%}`;
  const column = (overflow) => `main{height:100px;overflow:${overflow}}`;
  const edges = {
    'the bottom of the screen': { body: gap(1) + box('a') + gap(), move: 'scrollBy(0, 60)' },
    // Firefox's takes up room; the other engines' float or are hidden by the driver.
    "the page's horizontal scrollbar": {
      body: `<header style="height:100%;width:150%"></header>${box('a')}${gap()}`,
      css: 'html,body{height:100%}',
      move: 'scrollBy(0, 60)',
    },
    'the top of the screen': {
      body: below(box('a')),
      before: 'scrollTo(0, 1300)',
      move: 'scrollBy(0, -60)',
    },
    'the side of the screen': {
      css: 'main{display:flex} .box{flex:0 0 100vw}',
      move: 'scrollBy(60, 0)',
    },
    "a scroller's bottom": { css: column('auto'), move: `t.$('main').scrollBy(0, 60)` },
    "a row's right": { css: row, move: `t.$('main').scrollBy(60, 0)` },
    "a right-to-left row's left": {
      css: `${row} main{direction:rtl;width:400px;margin:auto}`,
      move: `t.$('main').scrollBy(-60, 0)`,
    },
    'a clip that then opens': { css: column('clip'), move: `t.$('main').style.height = '200px'` },
    'a panel of no height': {
      body: `<main>${box('a')}</main>`,
      css: 'main{height:0;overflow:hidden}',
      move: `t.$('main').style.height = 'auto'`,
    },
  };
  for (const [name, edge] of Object.entries(edges)) {
    test(name, async ({ page }) => {
      const { body = `<main>${pair}</main>`, css = '', before = '', move } = edge;
      const script = `${before}; Sightline.scan(document, { duration: 100 }); film.start()`;
      await openFilmed(page, body, { css, script });
      await expectUnspent(page, '#a');
      await page.evaluate(move);
      await expectEntrances(page, ['a']);
    });
  }

  test('each of several full screens, reached a screen at a time', async ({ page }) => {
    const screens = times(4, (index) => box(`i${index}`, 'style="height:100vh"'));
    await openFilmed(page, gap(1) + screens, { defaults });
    await page.evaluate(async () => {
      film.start();
      for (const screen of [1, 2, 3, 4]) {
        await t.scroll(screen * innerHeight);
        await film.settle();
      }
    });
    await expectEntrances(page, ['i0', 'i1', 'i2', 'i3']);
  });

  test('but for inView(), touching counts', async ({ page }) => {
    await openFilmed(page, gap(1) + box('a') + gap(), {
      script: () => Sightline.inView(t.$('#a'), { onEnter: () => (window.heard = true) }),
    });
    expect(await page.waitFor(() => window.heard)).toBe(true);
  });
});

describe('an element with no area', () => {
  test('still shows, and with it what overflows it', async ({ page }) => {
    const float = '<p style="float:left">Text</p>';
    await openFilmed(
      page,
      below(box('flat', 'style="height:0"', float) + box('thin', 'style="width:0"')),
    );
    await page.evaluate(() => t.scrollTo('#thin'));
    await expectVisible(page, '#flat, #thin');
  });

  test('has not been seen: lazy images with no size each play', async ({ page }) => {
    needsFullEngine('waiting for an image that has no size');
    const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="700"><rect width="400" height="700"/></svg>`;
    const ids = Array.from({ length: 8 }, (_, index) => `i${index}`);
    const images = ids.map((id, index) => {
      // Slow, and in order, so that only the first is ever on screen before the scrolling.
      const source = page.serve(`/${id}.svg`, (_, response) => {
        const headers = { 'content-type': 'image/svg+xml', 'cache-control': 'no-store' };
        setTimeout(() => response.writeHead(200, headers).end(picture), index ? 550 : 400);
      });
      return `<img id="${id}" loading="lazy" src="${source}" data-reveal>`;
    });
    await openFilmed(page, `<h1>Gallery</h1>${images.join('')}`, {
      css: 'img{display:block}',
      script: 'Sightline.scan(document, { duration: 100 }); film.start()',
    });
    await page.waitFor(() => t.$$('img').every((image) => image.naturalHeight));
    await page.evaluate(() => film.steadily(34, () => scrollBy(0, 150)));
    await expectEntrances(page, ids);
  });
});

test("the page's own pose, just behind a mask, still plays", async ({ page }) => {
  needsFullEngine("the page's own CSS as the effect");
  await open(page, `${gap()}<div style="overflow:hidden">${box('a')}</div>${gap()}`, {
    css: '.box{transition:transform 60ms} [data-reveal-state=hidden]{transform:translateY(100%)}',
    defaults: { effect: false },
  });
  expect(await page.evaluate(() => t.state('#a'))).toBe('hidden');
  await page.evaluate(() => t.scroll(1000));
  await page.waitFor(() => k.playCount('#a') === 1);
});

test('a slide that repeats is reset once it only touches the edge', async ({ page }) => {
  await open(page, `<main>${box('a') + box('b')}</main>`, {
    css: 'main{display:flex;width:400px;overflow:hidden} .box{flex:0 0 100%}',
    defaults: { once: false, initial: 'animate' },
  });
  for (const [left, states] of [
    [0, 'shown,hidden'],
    [400, 'hidden,shown'],
    [0, 'shown,hidden'],
  ]) {
    await page.evaluate((left) => t.scroll({ left }, 'main'), left);
    await page.waitFor((wanted) => t.$$('.box').map(t.state).join() === wanted, states);
  }
  expect(await page.evaluate(() => k.playCount('#a'))).toBe(2);
});
