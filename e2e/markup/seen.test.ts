// A replacement of what the reader has seen is not new.
import { describe, expect, gap, test, vendor } from '../cases/kit';
import { ENGINES, ENTRIES, openOn } from './stage';

const htmx = vendor('htmx.org/dist/htmx.min.js');
const turbo = vendor('@hotwired/turbo/dist/turbo.es2017-umd.js');

/** `name` says what the reader takes it for. The library cannot see it. */
const card = (name, text = name, attributes = 'data-reveal') =>
  `<div class="box" data-name="${name}" ${attributes}>${text}</div>`;

/** Runs in the page: films the cards by name, and lists each entrance in `starts`. */
function watch() {
  window.starts = [];
  addEventListener('reveal:start', ({ target }) => starts.push(target.dataset.name));
  film.start('.box', (element) => element.dataset.name);
}

const scanning = (duration = 40) =>
  `(${watch})(); Sightline.scan(document, { duration: ${duration} })`;

/** Nothing has blinked, all on screen is opaque, and just these have played. */
async function expectStory(page, names) {
  const story = await page.evaluate(async () => {
    await film.settle();
    const blanks = await k.blanks('.box');
    return { blinks: film.blinks(), blanks, starts: starts.sort(), played: film.played().sort() };
  });
  const sorted = [...names].sort();
  expect(story).toEqual({ blinks: [], blanks: [], starts: sorted, played: [...new Set(sorted)] });
}

/** Runs in the page: lets htmx swap, and waits for the first card to be another element. */
async function swap() {
  const before = t.$('.box');
  t.$('button').click();
  await t.until(() => !before.isConnected);
}

const button = (page, target, how, markup) =>
  `<button hx-get="${page.serve('/part', markup)}" hx-target="${target}" hx-swap="${how}">Go</button>`;

const liked = (text) => card('a', text, 'id="a" data-reveal');

describe.for(ENTRIES)('on %s', (entry) => {
  test('a card that htmx swaps for one with its id stays', async ({ page }) => {
    const body = button(page, '#a', 'outerHTML', liked('Unlike')) + liked('Like');
    await openOn(entry, page, body, { scripts: [htmx], script: scanning() });
    await expectStory(page, ['a']);
    await page.evaluate(swap);
    await page.evaluate(() => t.frames());
    await page.evaluate(swap);
    await expectStory(page, ['a']);
    expect(await page.evaluate(() => t.state('#a'))).toBe('shown');
  });

  test("Turbo's cached copy and the fresh page make one entrance", async ({ page }) => {
    const heading = (name) => card(name, name, 'id="title" data-reveal');
    let visits = 0;
    let sendFresh = () => {};
    const news = (words) =>
      `<!doctype html><html><head></head><body><a href="/home">Home</a>${heading('news')}
      <main data-reveal-group>${card('story', words, '')}</main></body></html>`;
    page.serve('/news', (_, response) => {
      const send = (words) =>
        response.writeHead(200, { 'content-type': 'text/html' }).end(news(words));
      if (++visits === 1) send('A minute ago');
      else sendFresh = () => send('Yesterday');
    });
    page.serve('/home', `<!doctype html><html><head></head><body>${heading('home')}</body></html>`);
    await openOn(entry, page, '<p>Start</p>', { scripts: [turbo], script: scanning() });
    const visit = (path, name) =>
      page.evaluate(
        async (to, shown) => {
          Turbo.visit(to);
          await t.until(() => document.querySelector(`[data-name=${shown}]`));
          await film.settle();
        },
        path,
        name,
      );

    await visit('/news', 'news');
    await visit('/home', 'home');
    await visit('/news', 'news');
    expect(await page.evaluate(() => t.$('html').hasAttribute('data-turbo-preview'))).toBe(true);
    await expect.poll(() => visits).toBe(2);
    sendFresh();
    await page.waitFor(() => t.$('main').textContent === 'Yesterday');
    await expectStory(page, ['news', 'story', 'home', 'news', 'story']);
  });
});

describe.for(ENGINES)('on %s', (entry) => {
  const list = (...cards) => `<div id="list" data-reveal-group>${cards.join('')}</div>`;
  const plain = (name, text = name) => card(name, text, '');

  test.for([
    [
      'its parent, with other words',
      'outerHTML',
      list(plain('a', 'Changed'), plain('b'), plain('new')),
    ],
    [
      'its parent, with a card put first',
      'outerHTML',
      list(plain('new'), plain('a', '1 like'), plain('b')),
    ],
    [
      'the list, with other figures',
      'innerHTML',
      plain('new') + plain('a', '20 like') + plain('b'),
    ],
    [
      'the list, with a third that is alike',
      'innerHTML',
      plain('a', '1 like') + plain('b') + plain('new', 'b'),
    ],
  ])(
    'with no ids, only the new card plays when htmx swaps %s',
    async ([, how, markup], { page }) => {
      const body = button(page, '#list', how, markup) + list(plain('a', '1 like'), plain('b'));
      await openOn(entry, page, body, { scripts: [htmx], script: scanning() });
      await expectStory(page, ['a', 'b']);
      await page.evaluate(swap);
      await expectStory(page, ['a', 'b', 'new']);
    },
  );

  test('in revealGroup, a replacement stays, and one of what still waited plays', async ({
    page,
  }) => {
    const cells = `<div>${plain('a')}</div>${gap()}<div>${plain('far')}</div>`;
    await openOn(entry, page, `<main>${cells}</main>`, {
      script: `(${watch})(); Sightline.revealGroup(t.$('main'), { select: '.box', duration: 40 })`,
    });
    await expectStory(page, ['a']);
    await page.evaluate((html) => {
      t.$('main').innerHTML = html;
    }, cells);
    await expectStory(page, ['a']);
    await page.evaluate(() => t.scrollTo('[data-name=far]'));
    await expectStory(page, ['a', 'far']);
  });

  test('a card that is replaced in mid-play does not start again', async ({ page }) => {
    await openOn(entry, page, liked('Like'), { script: scanning(60_000) });
    await page.evaluate(async (html) => {
      await k.freeze('#a', 0.5);
      await t.frames();
      t.$('#a').outerHTML = html;
    }, liked('Unlike'));
    await expectStory(page, ['a']);
  });

  test('with once: false, a replacement plays when it is reached again', async ({ page }) => {
    const html = card('a', 'a', 'id="a" data-reveal data-reveal-once="false"');
    await openOn(entry, page, html + gap(3), { script: scanning() });
    await expectStory(page, ['a']);
    await page.evaluate((text) => {
      t.$('#a').outerHTML = text;
    }, html);
    await expectStory(page, ['a']);
    await page.evaluate(() => t.scroll(1200));
    await page.waitFor(() => t.state('#a') === 'hidden');
    await page.evaluate(() => t.scroll(0));
    await expectStory(page, ['a', 'a']);
  });

  test('what outlasts a change of page stays when it is swapped there', async ({ page }) => {
    await openOn(entry, page, `${liked('Like')}<main></main>`, { script: scanning() });
    await expectStory(page, ['a']);
    await page.evaluate(
      async ([content, html]) => {
        history.pushState(null, '', '/next');
        t.$('main').innerHTML = content;
        await t.frames();
        t.$('#a').outerHTML = html;
      },
      [card('next'), liked('Unlike')],
    );
    await expectStory(page, ['a', 'next']);
  });

  test('clones, other content and a new page all play', async ({ page }) => {
    const body = `<template>${card('clone', 'Same')}</template><main>${card('a', 'Same')}</main>`;
    await openOn(entry, page, body, { script: scanning() });
    const names = ['a'];
    await expectStory(page, names);

    await page.evaluate(() => {
      const copy = t.$('.box').cloneNode(true);
      copy.dataset.name = 'copy';
      t.$('main').append(t.$('template').content.cloneNode(true), copy);
    });
    names.push('clone', 'copy');
    await expectStory(page, names);

    const show = (html, address) =>
      page.evaluate(
        (text, to) => {
          history.pushState(null, '', to);
          t.$('main').innerHTML = text;
        },
        html,
        address,
      );
    for (const [name, text, id, address] of [
      ['words', 'Other', '', ''],
      ['id', 'Other', 'title', ''],
      ['path', 'Other', 'title', '/next'],
      ['route', 'Other', 'title', '#/about'],
      ['first', 'Results 1', '', '?page=1'],
      ['second', 'Results 2', '', '?page=2'],
    ]) {
      await show(card(name, text, `${id && `id="${id}"`} data-reveal`), address);
      names.push(name);
      await expectStory(page, names);
    }

    await show(card('second', 'Results 2'), '?page=2&filter=all#top');
    await expectStory(page, names);
  });
});

test.for([
  ['smooth', 'shown'],
  ['instant', 'hidden'],
])(
  "a router's %s scroll to the top leaves the new page's reveals %s",
  async ([behavior, state], { page }) => {
    const content = (name) => gap(1) + card(name, name, `id="${name}" data-reveal`) + gap(2);
    await openOn('mini', page, `<main>${content('old')}</main>`, {
      css: 'html{scroll-behavior:smooth}',
    });
    await page.evaluate(
      async (html, how) => {
        scrollTo({ top: 1200, behavior: 'instant' });
        await t.frames();
        history.pushState(null, '', '/next');
        t.$('main').innerHTML = html;
        scrollTo({ top: 0, behavior: how === 'instant' ? how : 'auto' });
        await t.until(() => scrollY === 0);
        await film.settle();
      },
      content('next'),
      behavior,
    );
    expect(await page.evaluate(() => t.state('#next'))).toBe(state);
  },
);
