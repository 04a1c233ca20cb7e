// Where IntersectionObserver, Web Animations and XState do not do what one might assume.
import {
  below,
  box,
  describe,
  expect,
  expectPlayed,
  expectReveal,
  expectVisible,
  expectWaiting,
  gap,
  needs,
  needsFullEngine,
  open,
  test,
} from './kit';

describe('an observer sees nothing outside the containing blocks of its root', () => {
  test('a root that is not an ancestor', async ({ page }) => {
    needsFullEngine('`root`');
    await open(page, `<aside class="box"></aside>${below(box('a'))}`, {
      defaults: { root: 'aside' },
    });
    await page.evaluate(() => t.scrollTo('#a'));
    await expectVisible(page, '#a');
    // A warning is welcome here, but not required.
    await page.warnings();
  });

  test('a positioned element that escapes its root', async ({ page }) => {
    needsFullEngine('`root`');
    const escaping = box('a', 'style="position:absolute;top:1200px"');
    await open(page, `<main style="height:100px;overflow:auto">${escaping}</main>${gap(4)}`, {
      defaults: { root: 'main' },
    });
    await page.evaluate(() => t.scrollTo('#a'));
    await expectVisible(page, '#a');
    await page.warnings();
  });

  test('an element from a template, attached later', async ({ page }) => {
    await open(page, `<template>${box('a')}</template>${gap()}`, { script: '' });
    await page.evaluate(async () => {
      const element = t.$('template').content.firstElementChild.cloneNode(true);
      Sightline.reveal(element, { duration: 40 });
      await t.frames();
      document.body.append(element);
      await t.frames();
      await t.scrollTo(element);
    });
    await expectVisible(page, '#a');
  });

  test('an element moved into a frame', async ({ page }) => {
    await open(page, `<iframe></iframe>${below(box('a'))}`, {
      script: () => Sightline.reveal('#a', { duration: 40 }),
    });
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.$('iframe').contentDocument.body.append(t.$('#a')));
    await expectVisible(page, 'iframe >>> #a');
  });
});

describe('opacity is not inherited, but pointer-events is', () => {
  const reaches = (page) =>
    page.waitFor(() => {
      const { left, top } = t.$('button').getBoundingClientRect();
      return document.elementFromPoint(left + 5, top + 5) === t.$('button');
    });

  test('what is inside display: contents stays clickable', async ({ page }) => {
    await open(page, below(box('a', 'style="display:contents"', '<button>Buy</button>')));
    await page.evaluate(() => t.scrollTo('button'));
    expect(await reaches(page)).toBe(true);
    await page.warnings();
  });

  test('a modal dialog inside a waiting element is clickable', async ({ page }) => {
    await open(page, below(box('a', '', '<dialog><button>Close</button></dialog>')));
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.$('dialog').showModal());
    expect(await reaches(page)).toBe(true);
  });
});

describe('animations share an element', () => {
  test("the page's own finished animation does not replace the waiting look", async ({ page }) => {
    await open(page, below(box('a')));
    await page.evaluate(async () => {
      await t.$('#a').animate({ color: 'red' }, { duration: 1, fill: 'forwards' }).finished;
      await t.frames();
    });
    await expectReveal(page, '#a');
    expect(await page.evaluate(() => getComputedStyle(t.$('#a')).color)).toBe('rgb(255, 0, 0)');
  });

  test("a reveal does not remove the page's own filling animation", async ({ page }) => {
    await open(page, below(box('a')), {
      script: () => {
        t.$('#a').animate({ opacity: 0.5 }, { fill: 'forwards' });
        Sightline.scan(document, { duration: 40 });
      },
    });
    await expectReveal(page, '#a');
    expect(await page.evaluate(() => t.opacity('#a'))).toBe(0.5);
  });

  test('cancelling every animation shows what waits, and it still finishes', async ({ page }) => {
    await open(page, below(box('a')));
    await page.evaluate(() => {
      for (const animation of document.getAnimations()) animation.cancel();
    });
    await expectVisible(page, '#a');
    await page.evaluate(() => t.scrollTo('#a'));
    await expectPlayed(page, '#a');
  });

  test('a duration of 0 still finishes', async ({ page }) => {
    await open(page, below(box('a')), { defaults: { duration: 0 } });
    await expectWaiting(page, '#a');
    await page.evaluate(() => t.scrollTo('#a'));
    await page.waitFor(
      () => t.events('#a').join() === 'enter,start,finish' && t.opacity('#a') === 1,
    );
  });
});

test('an actor queues an event sent from its own action', async ({ page }) => {
  // A custom element hears of its new state in the middle of the transition.
  await open(page, below('<eager-card id="a" class="box" style="display:block"></eager-card>'), {
    script: () => {
      window.handle = Sightline.reveal('#a', { duration: 40 });
      customElements.define(
        'eager-card',
        class extends HTMLElement {
          static observedAttributes = ['data-reveal-state'];
          attributeChangedCallback(_name, _before, state) {
            if (state === 'hidden') handle.show();
          }
        },
      );
    },
  });
  await expectPlayed(page, '#a');
  expect(await page.evaluate(() => [handle.state, t.events('#a')])).toEqual([
    'shown',
    ['start', 'finish'],
  ]);
});

needs('cdp')('on a phone, where reading the window size lays the page out', async ({ page }) => {
  const phone = { width: 390, height: 700, deviceScaleFactor: 2, mobile: true };
  await (await page.cdp()).send('Emulation.setDeviceMetricsOverride', phone);
  await open(page, '<main></main>');
  await page.evaluate((html) => {
    t.$('main').innerHTML = html;
    Sightline.reveal('main > .box', { duration: 40 });
  }, `<div id="a" class="box"></div>${gap()}<div id="b" class="box"></div>`);
  await expectPlayed(page, '#a');
  await expectReveal(page, '#b');
});
