// `select` on a group: descendants in place of children.
import {
  below,
  describe,
  expect,
  expectEntrances,
  expectPlayed,
  prehide,
  test,
} from '../cases/kit';
import { ENGINES, ENTRIES, openOn } from './stage';

const css = '.card{height:40px;background:#036}';
const cell = (id, attributes = '') =>
  `<div class="cell" id="${id}-cell"><p id="${id}" class="card" ${attributes}>${id}</p></div>`;
const grid = (content, attributes = '') => `<section id="grid" ${attributes}>${content}</section>`;

/** Runs in the page: the ids of all that is waiting. */
const waiting = () => t.frames().then(() => t.$$('[data-reveal-state=hidden]').map(({ id }) => id));

/** Runs in the page: each card's delay, once all have begun. */
async function delays() {
  await t.scrollTo('#grid');
  const playOf = (card) => card.getAnimations().find(({ playState }) => playState === 'running');
  await t.until(() => t.$$('.card').every(playOf));
  return t.$$('.card').map((card) => playOf(card).effect.getTiming().delay);
}

const ways = (select) => ({
  revealGroup: {
    attributes: '',
    script: `window.group = Sightline.revealGroup(t.$('#grid'), { select: '${select}', stagger: 50, duration: 60000 })`,
  },
  scan: {
    attributes: `data-reveal-group data-reveal-select="${select}" data-reveal-stagger="50"`,
    script: 'Sightline.scan(document, { duration: 60000 })',
  },
});

describe.for(ENTRIES)('on %s', (entry) => {
  test.for(Object.entries(ways(':scope .card')))(
    '%s staggers wrapped cards as one group, with those that come later',
    async ([, { attributes, script }], { page }) => {
      const content = `<h2 id="title">Title</h2>${cell('a')}<div id="row">${cell('b')}</div>`;
      await openOn(entry, page, below(grid(content, attributes)), { css, script });
      expect(await page.evaluate(waiting)).toEqual(['a', 'b']);

      await page.evaluate((html) => t.$('#row').insertAdjacentHTML('beforeend', html), cell('c'));
      expect(await page.evaluate(waiting)).toEqual(['a', 'b', 'c']);

      await page.evaluate(() => document.body.append(t.$('#a-cell')));
      expect(await page.evaluate(waiting)).toEqual(['b', 'c']);
      expect(await page.evaluate(() => t.opacity('#a'))).toBe(1);

      await page.evaluate((html) => {
        t.$('#a-cell').remove();
        t.$('#row').insertAdjacentHTML('beforeend', html);
      }, cell('d'));
      expect(await page.evaluate(delays)).toEqual([0, 50, 100]);
    },
  );
});

describe.for(ENGINES)('on %s', (entry) => {
  test.for(Object.entries(ways('p), body:not(a')))(
    '%s warns once of a bad selector, and hides nothing',
    async ([, { attributes, script }], { page }) => {
      const body = below(grid(cell('a'), attributes) + cell('other', 'data-reveal'));
      await openOn(entry, page, body, { css, script: `${script}; Sightline.reveal('#other')` });
      await page.evaluate((html) => t.$('#grid').insertAdjacentHTML('beforeend', html), cell('b'));
      expect(await page.evaluate(waiting)).toEqual(['other']);
      expect(await page.warnings()).toEqual([
        expect.stringContaining('select "p), body:not(a" on <section#grid> is not a selector.'),
      ]);
    },
  );

  test.for([
    ['revealGroup', 'group.update({ select: VALUE || undefined })'],
    ['scan', `t.$('#grid').dataset.revealSelect = VALUE`],
  ])('%s follows a change of select', async ([way, change], { page }) => {
    const { attributes, script } = ways('.card')[way];
    await openOn(entry, page, below(grid(cell('a') + cell('b'), attributes)), {
      css,
      script: `${script}; window.select = (VALUE) => { ${change} }`,
    });
    for (const [value, ids] of [
      ['', ['a-cell', 'b-cell']],
      ['#b', ['b']],
    ]) {
      await page.evaluate((text) => select(text), value);
      expect(await page.evaluate(waiting)).toEqual(ids);
    }
    expect(await page.evaluate(() => t.opacity('#a'))).toBe(1);
  });

  test('a card that comes on screen plays, and one that only comes to match does not blink', async ({
    page,
  }) => {
    await openOn(entry, page, grid('<div><p id="plain">Plain</p></div><div id="row"></div>'), {
      css,
      script: `Sightline.revealGroup(t.$('#grid'), { select: '.card', duration: 100 }); film.start('p')`,
    });
    await page.evaluate(async (html) => {
      await t.frames();
      t.$('#plain').className = 'card';
      t.$('#row').innerHTML = html;
    }, cell('late'));
    await expectEntrances(page, ['late']);
    expect(await page.evaluate(() => t.state('#plain'))).toBe('shown');
  });

  const outer = `Sightline.revealGroup(t.$('#grid'), { select: '.card', delay: 1000 })`;
  const inner = `Sightline.revealGroup(t.$('#inner'), { select: '.card', delay: 2000 })`;
  test.for([
    ['the outer called first', `${outer}; ${inner}`],
    ['the inner called first', `${inner}; ${outer}`],
    ['in markup', 'Sightline.scan()'],
  ])('the nearest of two groups has a card: %s', async ([, script], { page }) => {
    const group = (delay) =>
      `data-reveal-group data-reveal-select=".card" data-reveal-delay="${delay}"`;
    const content = `${cell('a')}<div id="inner" ${group(2000)}>${cell('b')}</div>`;
    await openOn(entry, page, below(grid(content, group(1000))), { css, script });
    await page.evaluate((html) => t.$('#inner').insertAdjacentHTML('beforeend', html), cell('c'));
    expect(await page.evaluate(delays)).toEqual([1000, 2000, 2000]);
  });
});

test.for([
  [`Sightline.reveal('#grid', { select: '.card' })`, '', 'use revealGroup()'],
  ['Sightline.scan()', 'data-reveal data-reveal-select=".card"', 'use data-reveal-group'],
  [`Sightline.scan(document, { select: '.card' })`, 'data-reveal', 'write data-reveal-select'],
])('without a group, select only warns: %s', async ([script, attributes, cure], { page }) => {
  await openOn('mini', page, below(grid(cell('a'), attributes)), { css, script });
  expect(await page.evaluate(waiting)).toEqual(['grid']);
  expect(await page.warnings()).toEqual([expect.stringContaining(`only for a group: ${cure}`)]);
});

test('prehide.css holds a marked card, and never its wrapper', async ({ page }) => {
  const { attributes } = ways('.card').scan;
  await openOn('mini', page, grid(cell('a', 'data-reveal') + cell('b'), attributes), {
    css: `${prehide()} :root{--reveal-prehide:60s} ${css}`,
    script: '',
  });
  expect(await page.evaluate(() => ['#a', '#a-cell', '#b'].map(t.opacity))).toEqual([0, 1, 1]);
  await page.evaluate(() => void Sightline.scan(document, { duration: 100 }));
  await expectPlayed(page, '#a');
});
