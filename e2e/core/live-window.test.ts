import { expect, needsFullEngine, test } from '../harness';

const CARDS = '<div class="card" data-reveal></div>'.repeat(2000);
const CSS = `main { display: grid; grid-template-columns: repeat(4, 1fr); gap: 10px }
  .card { height: 140px; background: teal }
  #shell { height: 500px; overflow: auto }`;

const census = () => {
  const cards = t.$$('.card');
  const onScreen = cards.filter((card) => {
    const { top, bottom } = card.getBoundingClientRect();
    return bottom > 30 && top < 470;
  });
  return {
    waiting: cards.filter((card) => card.dataset.revealState === 'hidden').length,
    onScreen: [...new Set(onScreen.map((card) => t.state(card)))],
  };
};

test.for([
  ['the page', `<main>${CARDS}</main>`],
  ['an inner scroller', `<div id="shell"><main>${CARDS}</main></div>`],
])('only nearby items wait, and the window follows %s', async ([, body], { page }) => {
  needsFullEngine('the live window');
  await page.open(body, { css: CSS });
  await page.evaluate(
    () => Sightline.scan(document, { duration: 1e5, effect: 'fade' }) && t.frames(3),
  );
  for (const top of [30000, 30900, 31800, 32700, 33600, 9000]) {
    await page.evaluate((top) => t.scroll(top, t.$$('#shell')[0]).then(() => t.frames()), top);
    const { waiting, onScreen } = await page.evaluate(census);
    expect(onScreen, `at ${top}`).toEqual(['animating']);
    expect(waiting).toBeGreaterThan(20);
    expect(waiting).toBeLessThan(200);
  }
});

test('in a crowd, nothing is left on an element once all is at rest', async ({ page }) => {
  needsFullEngine('the live window');
  await page.open(`<main>${CARDS}</main>`, { css: CSS });
  const [waiting, after] = await page.evaluate(async () => {
    const card = t.$$('.card')[40];
    card.id = 'card';
    const handle = Sightline.reveal('.card', { duration: 50, stagger: 5 });
    await t.frames();
    const waiting = card.getBoundingClientRect().top - card.offsetTop;
    await t.scroll(1300);
    await t.until(() => t.state(card) === 'shown' && handle.state !== 'animating');
    const { translate, transform } = getComputedStyle(card);
    return [waiting, [translate, transform, t.events(card)]];
  });
  expect(waiting).toBe(0);
  expect(after).toEqual(['none', 'none', ['enter', 'start', 'finish']]);
});

test('a jump out of the window still ends each visit', async ({ page }) => {
  needsFullEngine('the live window');
  await page.open(`<main>${CARDS}</main>`, { css: CSS });
  const events = await page.evaluate(async () => {
    const [first, second] = t.$$('.card').slice(40);
    first.id = 'once';
    second.id = 'again';
    second.dataset.revealOnce = 'false';
    Sightline.scan(document, { duration: 0 });
    await t.frames();
    for (const top of [1300, 40000, 1300]) {
      await t.scroll(top);
      await t.frames(4);
    }
    return [t.events(first), t.events(second)];
  });
  const visit = ['enter', 'start', 'finish', 'leave'];
  expect(events).toEqual([visit, [...visit, 'reset', 'enter', 'start', 'finish']]);
});

test('show and destroy reach dormant items', async ({ page }) => {
  needsFullEngine('the live window');
  await page.open(`<main>${CARDS.slice(0, CARDS.length / 5)}</main>`, { css: CSS });
  for (const method of ['destroy', 'show']) {
    const states = await page.evaluate(async (method) => {
      const handle = Sightline.reveal('.card', { duration: 0 });
      await t.frames();
      const before = t.$('.card:last-child').hasAttribute('data-reveal-state');
      handle[method]();
      await t.until(() => handle.state === 'shown');
      return [before, ...new Set(t.$$('.card').map((card) => t.state(card)))];
    }, method);
    expect(states).toEqual([false, 'shown']);
  }
});

test('scrolling wakes a few rows at a time, and each before it is near', async ({ page }) => {
  needsFullEngine('the live window');
  await page.open(`<main>${CARDS.slice(0, CARDS.length / 2)}</main>`, { css: CSS });
  const { batches, leastLead } = await page.evaluate(async () => {
    Sightline.scan(document, { duration: 0 });
    await t.frames(3);
    const firstDormant = () => t.$('.card:not([data-reveal-state])');
    const batches = [];
    let leastLead = Infinity;
    // Slow steps leave the work to a task of its own. Fast ones cannot wait for it.
    for (const step of [...Array(20).fill(100), ...Array(4).fill(550)]) {
      const before = t.$$('[data-reveal-state]').length;
      await t.scroll(scrollY + step);
      leastLead = Math.min(leastLead, firstDormant().getBoundingClientRect().top - innerHeight);
      if (step === 100) batches.push(t.$$('[data-reveal-state]').length - before);
    }
    return { batches, leastLead };
  });
  expect(Math.max(...batches)).toBeGreaterThan(0);
  expect(Math.max(...batches)).toBeLessThanOrEqual(20);
  expect(leastLead).toBeGreaterThanOrEqual(600);
});
