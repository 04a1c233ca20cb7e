import { revealMachine } from '@sightline/core/machine';
import { describe, expect, needs } from '../harness';
import { visit } from './site';

const test = needs('cdp');

async function openLab(page, query = '') {
  await page.playwright.setViewportSize({ width: 1280, height: 800 });
  await visit(page, `lab/${query}`);
  const control = (name) => page.playwright.locator(`#controls [name=${name}]`);
  const button = (name) => page.playwright.getByRole('button', { name, exact: true });
  return { control, button };
}

const code = () => t.$('#snippet').textContent;
const lit = (state) =>
  t
    .$$('.state.active')
    .map((node) => node.textContent)
    .join() === state;

describe('controls', () => {
  test('reach the animation, the snippet and the URL, and survive a reload', async ({ page }) => {
    const { control, button } = await openLab(page);
    await control('effect').selectOption('blur');
    await control('duration').fill('1500');
    await control('once').check();
    await page.waitFor(() =>
      t
        .$('.sample')
        .getAnimations()
        .some(
          ({ effect }) => effect.getTiming().duration === 1500 && effect.getKeyframes()[0].filter,
        ),
    );
    await page.waitFor(
      () => t.$$('.sample')[2].getAnimations()[0]?.effect.getTiming().delay === 200,
    );
    await page.waitFor(() => location.search === '?effect=blur&duration=1500&once=true');

    await page.reload();
    expect(await control('duration').inputValue()).toBe('1500');
    expect(await control('exit').isDisabled()).toBe(true);
    expect(await page.evaluate(code)).toContain(
      'data-reveal="blur"\n  data-reveal-duration="1500"',
    );
    expect(await page.evaluate(code)).not.toContain('once');

    await button('Start over').click();
    await page.waitFor(() => location.search === '');
  });

  test('build a pose and a spring, which the cards play', async ({ page }) => {
    const { control } = await openLab(page, '?duration=3000');
    expect([await control('x').isVisible(), await control('bounce').isVisible()]).toEqual([
      false,
      false,
    ]);
    await control('effect').selectOption('pose');
    await control('x').fill('-20');
    await control('blur').fill('4');
    await control('easing').selectOption('spring');
    await control('bounce').fill('0.7');
    await page.waitFor(() => location.search.includes('bounce=0.7'));

    await page.reload();
    expect(await page.evaluate(code)).toContain(
      `data-reveal='{"opacity":0,"x":-20,"y":40,"rotate":-6,"filter":"blur(4px)"}'`,
    );
    await page.waitFor(() => t.state(t.$$('.sample')[1]) === 'animating');
    const [start, swing] = await page.evaluate(() => {
      const card = t.$$('.sample')[1];
      return [0, 500].map((time) => {
        for (const play of card.getAnimations())
          play.currentTime = play.effect.getTiming().delay + time;
        const { transform, filter } = getComputedStyle(card);
        const { e, f } = new DOMMatrix(transform);
        return { x: Math.round(e), y: Math.round(f), filter };
      });
    });
    expect(start).toEqual({ x: -20, y: 40, filter: 'blur(4px)' });
    expect(swing).toMatchObject({ x: 7, y: -15 });
  });

  test('take only valid values from the URL', async ({ page }) => {
    const query = new URLSearchParams({
      effect: '"><b id=planted>',
      easing: 'constructor',
      duration: '99999999',
      delay: '-5',
      offset: '1e2',
      threshold: '.52',
      once: 'maybe',
      root: 'body',
    });
    await openLab(page, `?${query}`);
    expect(
      await page.evaluate(() => Object.fromEntries(new FormData(t.$('#controls')))),
    ).toMatchObject({
      effect: 'fade-up',
      easing: 'ease-out',
      duration: '3000',
      delay: '0',
      offset: '80',
      threshold: '0.5',
    });
    expect(await page.evaluate(() => document.body.innerHTML)).not.toContain('planted');
    expect(await page.evaluate(code)).toContain('data-reveal-duration="3000"');
    expect(await page.evaluate(code)).not.toContain('root');
  });

  test('draw the line where a card really triggers', async ({ page }) => {
    const { control } = await openLab(page, '?duration=0&stagger=0');
    for (const settings of [
      ['top-bottom', '120', '0'],
      ['top-bottom', '40', '0.5'],
      ['center-center', '60', '0'],
      ['bottom-bottom', '0', '0'],
      ['center-bottom', '100', '0.75'],
      ['top-center', '0', '0.25'],
      ['bottom-top', '0', '0'],
      ['top-bottom', '20', '0', '0px 0px -25%'],
      ['top-center', '0', '0', '0px', '#marker'],
    ]) {
      const [placement, offset, threshold, rootMargin = '0px', anchor = 'none'] = settings;
      await page.evaluate(() => t.scroll(0, '#scroller'));
      await page.evaluate('window.lastSearch = location.search');
      await control('anchorPlacement').selectOption(placement);
      await control('rootMargin').selectOption(rootMargin);
      await control('anchor').selectOption(anchor);
      await control('offset').fill(offset);
      await control('threshold').fill(threshold);
      // The lab replays its cards as it writes the URL.
      await page.waitFor(() => location.search !== window.lastSearch);
      const states = await page.evaluate(async () => {
        const card = t.$$('.sample')[10];
        await t.until(() => t.state(card) === 'hidden');
        // Only what is in sight is drawn. This brings the card's row to the bottom of the stage.
        const start = card.offsetTop - t.$('#scroller').clientHeight + 4;
        await t.scroll(start, '#scroller');
        const lowest = (selector) =>
          Math.max(
            ...[...t.$('sightline-debug').shadowRoot.querySelectorAll(selector)].map(
              (node) => node.getBoundingClientRect().top,
            ),
          );
        const gap = lowest('.point') - lowest('.line.near');
        await t.scroll(start + gap - 3, '#scroller');
        const before = t.state(card);
        await t.scroll(start + gap + 3, '#scroller');
        // A replay for the last control may come late, and hide it for a moment.
        await t.until(() => t.state(card) !== 'hidden').catch(() => {});
        return [before, t.state(card)].map((state) => state === 'hidden');
      });
      expect(states, `hidden, 3 px either side of ${settings}`).toEqual([true, false]);
    }
  });

  test('start the cards afresh to show what initial does', async ({ page }) => {
    const { control, button } = await openLab(page, '?duration=50&stagger=0');
    const says = (label) =>
      t.$('sightline-debug').shadowRoot.querySelector('.item')?.textContent === label;
    await page.waitFor(says, 'shown · played');
    for (const [initial, reason] of [
      ['show', 'initial'],
      ['animate', 'played'],
      ['auto', 'painted'],
    ]) {
      await control('initial').selectOption(initial);
      await page.waitFor(says, `shown · ${reason}`);
    }
    await button('Replay').click();
    await page.waitFor(says, 'shown · played');
  });
});

describe('snippet', () => {
  test('is chosen and copied by keyboard, in each language', async ({ page }) => {
    await page.playwright.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    const { button } = await openLab(page, '?effect=wipe&anchorPlacement=top-center');
    await page.playwright.getByRole('radio', { name: 'HTML' }).focus();
    for (const parts of [
      ['@sightline/core', 'data-reveal="wipe"', 'data-reveal-anchor-placement="top-center"'],
      ['@sightline/react', 'effect="wipe"', 'once={false}'],
      ['@sightline/vue', "effect: 'wipe'", 'v-reveal="options"'],
      ['@sightline/svelte', 'offset: 80', 'use:reveal={options}'],
    ]) {
      for (const key of ['Tab', 'Enter', 'Shift+Tab']) await page.playwright.keyboard.press(key);
      const shown = await page.evaluate(code);
      for (const part of parts) expect(shown).toContain(part);
      await page.waitFor(async (text) => (await navigator.clipboard.readText()) === text, shown);
      await page.playwright.keyboard.press('ArrowRight');
    }
    await button('Copy link').click();
    await page.waitFor(async () => (await navigator.clipboard.readText()) === location.href);
  });
});

describe('statechart', () => {
  test('has the states of the machine, and follows the watched card round them', async ({
    page,
  }) => {
    const { control, button } = await openLab(page, '?duration=300&exit=true');
    expect(await page.evaluate(() => t.$$('.state').map((node) => node.textContent))).toEqual(
      Object.keys(revealMachine.states),
    );
    const taken = () =>
      page.evaluate(() => t.$$('.edge.taken').map(({ dataset }) => [dataset.from, dataset.to]));

    await page.waitFor(lit, 'hidden');
    // A busy machine can pass through a short state between two looks.
    await page.evaluate(() => {
      window.wasLit = new Set();
      const note = () =>
        wasLit.add(
          t
            .$$('.state.active')
            .map((node) => node.textContent)
            .join(),
        );
      new MutationObserver(note).observe(document, { subtree: true, attributeFilter: ['class'] });
    });
    await page.evaluate(() => t.scroll(60, '#scroller'));
    await page.waitFor(() => wasLit.has('animating'));
    await page.waitFor(lit, 'shown');
    expect(await taken()).toEqual([['animating', 'shown']]);

    await page.evaluate(() => t.scroll(0, '#scroller'));
    await page.waitFor(() => wasLit.has('resetting'));
    await page.waitFor(lit, 'hidden');
    expect(await taken()).toEqual([['resetting', 'hidden']]);

    await button('show()').click();
    await page.waitFor(lit, 'shown');
    await page.playwright.selectOption('#watched', 'Card 20');
    await page.waitFor(lit, 'hidden');
    await control('disabled').check();
    await page.waitFor(lit, 'bypassed');
    expect(await taken()).toEqual([['hidden', 'bypassed']]);
  });
});

describe('gallery', () => {
  test('plays every effect, and puts the chosen one on the stage', async ({ page }) => {
    const { control, button } = await openLab(page);
    const played = await page.evaluate(async () => {
      const started = new Set();
      addEventListener('reveal:start', ({ target }) => started.add(target.closest('.tile')?.value));
      for (let top = 0; top < document.body.scrollHeight; top += 500) await t.scroll(top);
      return [...started].filter(Boolean);
    });
    expect([...played, 'pose'].sort()).toEqual(
      (await control('effect').locator('option').allTextContents()).sort(),
    );

    await button('flip-left').press('Enter');
    expect(await control('effect').inputValue()).toBe('flip-left');
    expect(await page.evaluate(() => document.activeElement.id)).toBe('replay');
    expect(await page.evaluate(() => t.$('#scroller').getBoundingClientRect().top)).toBeGreaterThan(
      0,
    );
  });
});
