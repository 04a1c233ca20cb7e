// What text() copies, what it leaves alone, and how it keeps up with the page.
import { expect, needs, test } from '../harness';
import { boxedGradients, markups, styles } from './features';
import { fontFile, loadFonts, serveFonts } from './fonts';
import { compare, LAST_FRAME, looksAlike, open, shoot, unlike } from './stage';

const HEADING = 'h2{margin:0;font:700 30px/1.3 Inter,monospace}';
const GRADIENT = '-webkit-background-clip:text;color:transparent';

async function openHeadings(page, body, css = '') {
  await open(page, body, { css: serveFonts(page) + HEADING + css });
  await loadFonts(page);
}

/** Plays every h2 to its last frame, and returns the parts of each. */
const playAll = (page, options = {}) =>
  page.evaluate(
    async (options, lastFrame) => {
      await (await begin('h2', text(options), { duration: 60_000 })).seek(lastFrame);
      return Object.fromEntries(t.$$('h2').map(({ id }) => [id, textsOf(`#${id}`).join('|')]));
    },
    options,
    LAST_FRAME,
  );

test('a gradient keeps its colours: wrapped, wider than its box, or in layers', async ({
  page,
}) => {
  const names = ['gradient', 'twoGradients', 'clonedGradient'];
  await openHeadings(
    page,
    `${names.map((name) => `<h2 id="${name}">An ${markups[name]('arc that wraps here')}</h2>`).join('')}
    <h2 id="wide">An arc that wraps here</h2>`,
    `h2{width:220px} #wide{background:linear-gradient(90deg,#e00,#0a0,#00e) 0 0/200%;${GRADIENT}}`,
  );
  const plain = await shoot(page);
  expect(Object.values(await playAll(page))).toEqual(Array(4).fill('An|arc|that|wraps|here'));
  expect(await unlike(page, plain, await shoot(page), 'h2')).toEqual([]);
});

test('text that the page hides gets no copy', async ({ page }) => {
  const names = 'details untilFound blurred covered invisible clipped clippedByPath screenReader';
  const ids = names.split(' ');
  await openHeadings(
    page,
    ids.map((id) => `<h2 id="${id}">Open ${markups[id]('secret')} words</h2>`).join(''),
    `h2{font-size:20px} .covered{position:relative}
    .covered::after{content:"";position:absolute;inset:0;background:#444}`,
  );
  const plain = await shoot(page);
  expect(await playAll(page)).toEqual(Object.fromEntries(ids.map((id) => [id, 'Open|words'])));
  expect(await unlike(page, plain, await shoot(page), 'h2')).toEqual([]);
});

/** A heading with one of the styles or markups of `features.ts`, and its rules. */
function headingWith(name: string) {
  const phrase = markups[name]?.('two gaps') ?? 'two gaps';
  return {
    html: `<section><h2 id="${name}">Mind ${phrase}</h2></section>`,
    rules: (styles[name] ?? boxedGradients[name])?.replaceAll('&', `#${name}`) ?? '',
  };
}

const CELLS = `section{float:left;width:220px;height:110px;padding:10px 20px}
  section:has(#shadow){text-decoration:underline}`;

/** For each feature: the parts that play, and whether the last frame is the page's own drawing. */
async function playFeatures(page, names: string[]) {
  const headings = names.map(headingWith);
  await openHeadings(
    page,
    headings.map(({ html }) => html).join(''),
    `${CELLS} h2{font-size:24px} ${headings.map(({ rules }) => rules).join('')}`,
  );
  const plain = await shoot(page);
  const parts = await playAll(page);
  const changed = await compare(page, plain, await shoot(page), 'section');
  return { parts, unlike: names.filter((_, at) => !changed[at].first || !looksAlike(changed[at])) };
}

test('what a copy would uncover, lose or misplace fades', async ({ page }) => {
  const whole = [
    'underSibling',
    'listed',
    'shadow',
    'fixedGradient',
    ...Object.keys(boxedGradients),
  ];
  expect(await playFeatures(page, [...whole, 'list'])).toEqual({
    parts: { ...Object.fromEntries(whole.map((name) => [name, ''])), list: 'Mind' },
    unlike: [],
  });
});

test("copies have a child's own font settings, and a gradient's blend", async ({ page }) => {
  const names = ['strokeBehind', 'lowLine', 'unslanted', 'blendedGradient'];
  expect(await playFeatures(page, names)).toEqual({
    parts: Object.fromEntries(names.map((name) => [name, 'Mind|two|gaps'])),
    unlike: [],
  });
});

test('a hyphenated word fades, but icons, unmarked items and unbroken words split', async ({
  page,
}) => {
  // The soft hyphen stands in for a dictionary, which only Firefox comes with.
  await openHeadings(
    page,
    `<h2 id="broken" lang="en">An incompre&shy;hensible word</h2><h2 id="unbroken" lang="en">No word breaks</h2>
    <h2 id="icon"><svg width="20" height="20"></svg>Icon <mark>and mark</mark></h2>
    <h2 id="item" style="display:list-item;list-style:none">No marker</h2>`,
    'h2{hyphens:auto} #broken{width:7em}',
  );
  expect(await playAll(page)).toEqual({
    broken: '',
    unbroken: 'No|word|breaks',
    icon: 'Icon|and|mark',
    item: 'No|marker',
  });
});

test('under CSS zoom it ends as the page drew it', async ({ page }) => {
  await openHeadings(page, '<main style="zoom:1.5;padding:20px"><h2 id="a">Zoomed in</h2></main>');
  const plain = await shoot(page);
  await playAll(page);
  expect(await unlike(page, plain, await shoot(page), 'body')).toEqual([]);
});

test('dimmed words and lines that clip play word by word', async ({ page }) => {
  await openHeadings(
    page,
    `<h2 id="dimmed">Plain ${markups.dimmed('and dimmed')}</h2>
    <h2 id="lines">${markups.masked('Jumpy gypsy')} ${markups.masked('pygmy jogging')}</h2>`,
  );
  const plain = await shoot(page);
  expect(await playAll(page)).toEqual({
    dimmed: 'Plain|and|dimmed',
    lines: 'Jumpy|gypsy|pygmy|jogging',
  });
  expect(await unlike(page, plain, await shoot(page), 'h2')).toEqual([]);
});

test('a heading in a card that is in mid-flip plays word by word', async ({ page }) => {
  await openHeadings(page, '<div id="card"><p>A card</p><h2 id="a">Turns as it comes</h2></div>');
  const plain = await shoot(page);
  await page.evaluate(async () => {
    const card = Sightline.reveal('#card', {
      effect: 'flip-up',
      initial: 'animate',
      duration: 60_000,
    });
    await t.until(
      () => card.state === 'animating' && t.$('#a').getBoundingClientRect().height < 20,
    );
  });
  expect(await playAll(page)).toEqual({ a: 'Turns|as|it|comes' });
  await page.evaluate(() => {
    for (const animation of t.$('#card').getAnimations()) animation.finish();
    return t.until(() => t.state('#card') === 'shown').then(() => t.frames());
  });
  expect(await unlike(page, plain, await shoot(page), 'h2')).toEqual([]);
});

test('a play goes on through a late font and a resize, and ends on the new text', async ({
  page,
}) => {
  const font = Promise.withResolvers<void>();
  page.serve('/late.woff2', async (_, response) => {
    await font.promise;
    response.end(fontFile('inter', 'latin-700-normal'));
  });
  const words = `Words that <span style="opacity:.6">outlast their</span> first font`;
  await open(page, `<main><h2 id="word">${words}</h2><h2 id="line">${words}</h2></main>`, {
    css: `${HEADING} @font-face{font-family:Inter;font-weight:700;font-display:swap;src:url(/late.woff2)}
      h2{font-family:monospace}`,
  });
  await page.evaluate(async () => {
    // Asked for only now, as the page's load would wait for it.
    for (const heading of t.$$('h2')) heading.style.fontFamily = 'Inter,monospace';
    window.plays = await Promise.all(
      t.$$('h2').map(({ id }) => begin(`#${id}`, text({ by: id }), { duration: 60_000 })),
    );
    window.seekAll = (share) => Promise.all(plays.map((play) => play.seek(share)));
    await seekAll(0.2);
  });

  font.resolve();
  await loadFonts(page);
  await page.evaluate((lastFrame) => seekAll(lastFrame), LAST_FRAME);
  const afterFont = await shoot(page);
  const states = await page.evaluate(async (lastFrame) => {
    await seekAll(0.2);
    t.$('main').style.width = '260px';
    await t.frames();
    await seekAll(lastFrame);
    return t.$$('h2').map(({ id }) => [t.state(`#${id}`), partsOf(`#${id}`).length]);
  }, LAST_FRAME);
  const afterResize = await shoot(page);
  expect(states).toEqual([
    ['animating', 6],
    ['animating', 1],
  ]);

  await page.evaluate(() => Promise.all(plays.map((play) => play.finish())).then(() => t.frames()));
  expect(await unlike(page, await shoot(page), afterResize, 'h2')).toEqual([]);
  await page.evaluate(() => t.$('main').removeAttribute('style') ?? t.frames());
  expect(await unlike(page, await shoot(page), afterFont, 'h2')).toEqual([]);
});

test('past 1,500 characters it fades, and measures no text first', async ({ page }) => {
  await open(
    page,
    `<p id="within">${'word '.repeat(300)}</p><p id="past">${'word '.repeat(3000)}</p>`,
    { css: 'p{white-space:nowrap}' },
  );
  const found = await page.evaluate(async () => {
    let measurements = 0;
    const { getClientRects } = Range.prototype;
    Range.prototype.getClientRects = function () {
      measurements++;
      return getClientRects.call(this);
    };
    await (await begin('#past', text())).seek(0.3);
    const past = { measurements, isFading: t.opacity('#past') < 0.9 };
    await begin('#within', text());
    return { ...past, parts: ['#past', '#within'].map((id) => partsOf(id).length) };
  });
  expect(found).toEqual({ measurements: 0, isFading: true, parts: [0, 1] });
});

needs('cdp')('in forced colours, which would show both, there are no copies', async ({ page }) => {
  await open(page, '<h2 id="a">High contrast</h2>');
  await page.playwright.emulateMedia({ forcedColors: 'active' });
  expect(await playAll(page)).toEqual({ a: '' });
});

test('a gradient heading that has the reveal itself is blank while it waits', async ({ page }) => {
  await openHeadings(
    page,
    '<h2 id="a"><span>Waits unseen</span></h2>',
    `h2{background:linear-gradient(red,blue);${GRADIENT}}`,
  );
  const plain = await shoot(page);
  await page.evaluate(async () => {
    window.handle = Sightline.reveal('#a', {
      effect: text(),
      initial: 'animate',
      duration: 60_000,
    });
    handle.pause();
    await t.until(() => t.state('#a') === 'hidden').then(() => t.frames());
  });
  const [{ first, second }] = await compare(page, plain, await shoot(page), 'h2');
  expect([first > 500, second]).toEqual([true, 0]);
  await page.evaluate(() => handle.resume());
  await page.waitFor(() => partsOf('#a').length === 2);
});
