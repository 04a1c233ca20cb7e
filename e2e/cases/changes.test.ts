import {
  below,
  box,
  boxes,
  describe,
  engine,
  expect,
  expectNoBlanks,
  expectPlayed,
  expectReveal,
  expectStill,
  expectWaiting,
  gap,
  open,
  prehide,
  test,
} from './kit';

const changes: Record<string, () => unknown> = {
  'cloned in place of the originals': () => t.$('main').replaceWith(t.$('main').cloneNode(true)),
  'restored from saved HTML': () => {
    const saved = t.$('main').innerHTML;
    t.$('main').innerHTML = saved;
  },
  'a whole body swapped in': () => document.body.replaceWith(document.body.cloneNode(true)),
  'detached, and put back later': async () => {
    const main = t.$('main');
    main.remove();
    await t.frames();
    document.body.append(main);
  },
  'moved into a scroller': () => t.$('aside').append(...t.$$('.box')),
  'sorted in reverse': () => t.$('main').append(...t.$$('.box').reverse()),
  'reversed by CSS': () => {
    t.$('main').style.cssText = 'display:flex;flex-direction:column-reverse';
  },
  'filtered by a style': () => {
    for (const item of t.$$('.box').slice(0, -30)) item.hidden = true;
  },
  'filtered by removal': () => {
    for (const item of t.$$('.box').slice(0, -30)) item.remove();
  },
  'stripped of their state by a DOM morph': () => {
    for (const item of t.$$('.box')) item.removeAttribute('data-reveal-state');
  },
};

for (const count of [50, 500]) {
  describe(`${count} items`, () => {
    for (const [name, change] of Object.entries(changes)) {
      test(name, async ({ page }) => {
        await open(page, `<aside></aside><main>${boxes(count)}</main>`, {
          css: 'html{overflow-anchor:none} aside{max-height:100vh;overflow:auto}',
        });
        await expectWaiting(page, '#i20');
        await page.evaluate(change);
        await page.evaluate(() => t.frames());
        await expectNoBlanks(page);
        const next = await page.evaluate(
          () => t.$$('.box').find((item) => item.getBoundingClientRect().top === 1200).id,
        );
        await expectReveal(page, `#${next}`);
      });
    }
  });
}

describe('one element', () => {
  test('moved after its reveal does not replay', async ({ page }) => {
    await open(page, below(`${box('a')}<main></main>`));
    await expectReveal(page, '#a');
    await page.evaluate(() => {
      t.$('main').append(t.$('#a'));
      return t.frames(6);
    });
    expect(await page.evaluate(() => [t.opacity('#a'), k.playCount('#a')])).toEqual([1, 1]);
  });

  test('moved in mid-animation finishes', async ({ page }) => {
    await open(page, below(`${box('a')}<main></main>`), { defaults: { duration: 300 } });
    await page.evaluate(async () => {
      await t.scrollTo('#a');
      t.$('main').append(t.$('#a'));
    });
    await expectPlayed(page, '#a');
  });

  test('moved out of the scanned root is shown', async ({ page }) => {
    await open(page, `<main>${below(box('a'))}</main>`, {
      script: () => Sightline.scan(t.$('main')),
    });
    await expectWaiting(page, '#a');
    await page.evaluate(() => document.body.append(t.$('#a')));
    await expectStill(page, '#a');
  });

  test('loses its attribute and is shown, gains one and waits', async ({ page }) => {
    await open(page, below(`${box('a')}<div id="b" class="box"></div>`));
    await expectWaiting(page, '#a');
    await page.evaluate(() => {
      t.$('#a').removeAttribute('data-reveal');
      t.$('#b').setAttribute('data-reveal', 'zoom-in');
    });
    await expectStill(page, '#a');
    await expectReveal(page, '#b');
  });

  test('revealed before it is attached', async ({ page }) => {
    await open(page, gap());
    await page.evaluate(async () => {
      const element = Object.assign(document.createElement('div'), { id: 'a', className: 'box' });
      Sightline.reveal(element, { duration: 40 });
      await t.frames();
      document.body.prepend(element);
    });
    await expectPlayed(page, '#a');
  });

  test('cloned while waiting, where nothing manages the copy, is visible', async ({ page }) => {
    await open(page, below(box('a')), { script: () => Sightline.reveal('#a') });
    await expectWaiting(page, '#a');
    await page.evaluate(() =>
      document.body.prepend(Object.assign(t.$('#a').cloneNode(true), { id: 'copy' })),
    );
    await expectStill(page, '#copy');
  });

  test('revealed twice, and destroyed once, still shows', async ({ page }) => {
    await open(page, below(box('a')));
    await page.evaluate(async () => {
      const second = Sightline.reveal('#a', { duration: 40 });
      await t.frames();
      second.destroy();
      await t.scrollTo('#a');
    });
    await expectNoBlanks(page);
  });

  test('added long after load, under prehide.css, plays', async ({ page }) => {
    await open(page, below('<main></main>'), { css: prehide() });
    await page.evaluate((html) => {
      t.$('main').innerHTML = html;
    }, box('a'));
    await expectReveal(page, '#a');
  });
});

describe('going back', () => {
  async function leaveAndReturn(page, { headers = {}, detour = 1, script = '' } = {}) {
    await open(page, boxes(400), {
      headers,
      scripts: ['onpageshow = (e) => { window.cached = e.persisted; }'],
    });
    await page.evaluate(() => t.scroll(3000));
    for (let step = 0; step < detour; step++) await page.open('Elsewhere', { script });
    for (let step = 0; step < detour; step++) await page.back();
    await page.waitFor(() => scrollY === 3000);
    await expectNoBlanks(page);
    await expectReveal(page, '#i45');
    await expectReveal(page, '#i20');
    return page.evaluate('cached');
  }

  test('to a page that loads afresh', async ({ page }) => {
    // `no-store` is enough for Firefox. Chromium also wants a cookie changed, and WebKit
    // drops a page only when its cache is full.
    const cached = await leaveAndReturn(page, {
      headers: { 'cache-control': 'no-store' },
      script: 'document.cookie = "visit=1; max-age=5"',
      detour: engine === 'webkit' ? 3 : 1,
    });
    expect(cached).toBe(false);
  });

  test('to a page in the back/forward cache', async ({ page }) => {
    expect(await leaveAndReturn(page)).toBe(true);
  });
});
