import { box, boxes, describe, expect, needs, open, test, times } from './kit';

interface Layout {
  /** Why an engine cannot keep the promises in this layout. */
  gap?: { webkit: string };
  css?: string;
  html?: string;
  /** Markup with items i0 to i<count - 1>. By default, blocks in a `main`. */
  body?: (count: number) => string;
  /** Moves `main` with this style in place of scrolling. `$` stands for the px to travel. */
  shift?: [style: string, offset: 'offsetTop' | 'offsetLeft'];
}

const shell = 'main{height:100vh;overflow:auto}';
const row = 'main{display:flex} .box{flex:0 0 150px}';
const sections = (count: number) =>
  times(
    count / 5,
    (part) => `<section>${times(5, (index) => box(`i${part * 5 + index}`))}</section>`,
  );

const layouts: Record<string, Layout> = {
  'a plain page': {},
  'an inner scroller': { css: shell },
  'a scroller in a scroller': {
    css: 'div:has(>main){height:500px;overflow:auto} main{height:400px;margin:700px 0;overflow:auto}',
    body: (count) => `<div><main>${boxes(count)}</main></div>`,
  },
  'a scroller far down the page': { css: `${shell} main{margin-top:3000vh}` },
  'a scroller with hidden overflow, moved by script': { css: 'main{height:100vh;overflow:hidden}' },
  'a fixed scroller': { css: 'main{position:fixed;inset:40px;overflow:auto}' },
  'a sticky scroller': { css: `${shell} main{position:sticky;top:0} body{height:300vh}` },
  'a scaled scroller': { css: `${shell} main{transform:scale(.6)}` },
  'a horizontal scroller': { css: `${row} main{overflow:auto}` },
  'a right-to-left scroller': { css: `${row} main{overflow:auto}`, html: 'dir="rtl"' },
  'a page that scrolls sideways': { css: row },
  'vertical writing': { css: 'html{writing-mode:vertical-rl} .box{width:150px}' },
  'column-reverse': {
    css: `${shell} main{display:flex;flex-direction:column-reverse} .box{flex:none}`,
  },
  'scroll snap': {
    css: `${shell} main{scroll-snap-type:y mandatory} .box{scroll-snap-align:center}`,
  },
  'CSS zoom': {
    css: 'body{zoom:1.5}',
    gap: { webkit: 'a known limit: it misreports the boxes of zoomed elements' },
  },
  'content-visibility': {
    css: 'section{content-visibility:auto;contain-intrinsic-size:auto 500px}',
    body: sections,
  },
  'sections that clip': { css: 'section{overflow:hidden}', body: sections },
  'display: contents wrappers': { css: 'section{display:contents}', body: sections },
  'columns, out of source order': { css: 'main{columns:2} .box{height:250px;break-inside:avoid}' },
  'absolute positions, shuffled': {
    css: '.box{position:absolute;width:50%}',
    body: (count) =>
      times(count, (index) =>
        box(`i${(index * 7) % count}`, `style="top:${((index * 7) % count) * 100}px"`),
      ),
  },
  'table rows': {
    body: (count) =>
      `<table>${times(count, (index) => `<tr id="i${index}" class="box" data-reveal><td>${index}</td></tr>`)}</table>`,
  },
  'inline elements': {
    css: 'p{height:100px;margin:0}',
    body: (count) =>
      times(count, (index) => `<p>Some <em id="i${index}" data-reveal>words</em></p>`),
  },
  'a page moved by a transform': {
    css: 'div:has(>main){position:fixed;inset:0;overflow:hidden} main{position:relative}',
    body: (count) => `<div><main>${boxes(count)}</main></div>`,
    shift: ['translateY(-$px)', 'offsetTop'],
  },
  'a carousel moved by a transform': {
    css: `${row} div:has(>main){width:600px;overflow:hidden} main{position:relative}`,
    body: (count) => `<div><main>${boxes(count)}</main></div>`,
    shift: ['translateX(-$px)', 'offsetLeft'],
  },
};

/** Jumps to each stop, where nothing may stay blank, and goes on to an item that must play. */
async function tour(stops: [from: number, to: number][], shift: Layout['shift']) {
  const go = async (id: string) => {
    if (!shift) return t.scrollTo(id);
    const travel = Math.max(0, t.$(id)[shift[1]] - 200);
    t.$('main').style.transform = shift[0].replace('$', String(travel));
    await t.frames();
  };
  for (const [from, to] of stops) {
    await go(`#i${from}`);
    const faults = [...(await k.blanks()), ...(await k.strays(`#i${to}`, ['waiting']))];
    await go(`#i${to}`);
    faults.push(...(await k.strays(`#i${to}`, ['played'])), ...(await k.blanks()));
    if (faults.length) return `from i${from} to i${to}: ${faults.join(', ')}`;
  }
  return 'fine';
}

const markup = ({ body }: Layout, count: number) => body?.(count) ?? `<main>${boxes(count)}</main>`;

describe('a page longer than the live window', () => {
  for (const [name, layout] of Object.entries(layouts)) {
    needs(layout.gap ?? {})(name, async ({ page }) => {
      await open(page, markup(layout, 600), layout);
      const stops = [
        [0, 11],
        [420, 410],
        [160, 170],
      ];
      expect(await page.evaluate(tour, stops, layout.shift)).toBe('fine');
    });
  }
});

/** Brings items just inside their trigger lines, from either side, and then the last one. */
async function approach(shift: Layout['shift']) {
  for (const id of ['#i11', '#i39', '#i25', '#i11']) {
    const faults = await k.strays(id, ['waiting']);
    if (shift) t.$('main').style.transform = shift[0].replace('$', `${t.$(id)[shift[1]] - 200}`);
    else t.$(id).scrollIntoView({ block: 'nearest', inline: 'nearest' });
    faults.push(...(await k.strays(id, ['played'])));
    if (faults.length) return faults.join(', ');
  }
  return 'fine';
}

describe('a short page with trigger lines and repeats', () => {
  for (const [name, layout] of Object.entries(layouts)) {
    needs(layout.gap ?? {})(name, async ({ page }) => {
      const { css = '', html, shift } = layout;
      await open(page, markup(layout, 40), {
        html,
        css: `${css} [data-reveal]{scroll-margin:45px}`,
        defaults: { offset: 40, threshold: 0.5, once: false },
      });
      expect(await page.evaluate(approach, shift)).toBe('fine');
    });
  }
});

test('CSS zoom with trigger lines leaves nothing hidden', async ({ page }) => {
  await open(page, boxes(40), { css: 'body{zoom:1.5}', defaults: { offset: 40, threshold: 0.5 } });
  for (const id of ['#i11', '#i39', '#i25']) {
    const faults = await page.evaluate(async (id) => {
      const before = await k.strays(id, ['waiting']);
      t.$(id).scrollIntoView({ block: 'center' });
      return [...before, ...(await k.strays(id, ['played']))];
    }, id);
    expect(faults).toEqual([]);
  }
});

test('CSS zoom with the default options', async ({ page }) => {
  await open(page, boxes(40), { css: 'body{zoom:1.5}' });
  expect(
    await page.evaluate(
      tour,
      [
        [0, 11],
        [39, 29],
      ],
      undefined,
    ),
  ).toBe('fine');
});

test('steady scrolling through a long page plays every item', async ({ page }) => {
  await open(page, `<main>${boxes(600)}</main>`, {
    css: 'main{display:grid;grid-template-columns:repeat(4,1fr)}',
    defaults: { initial: 'animate' },
  });
  const strays = await page.evaluate(async () => {
    for (let top = 0; top < 15_000; top += 300) {
      scrollTo(0, top);
      await t.frames(1);
    }
    return k.strays('.box', ['played']);
  });
  expect(strays).toEqual([]);
});

test('more items on screen than the live window holds', async ({ page }) => {
  await open(page, `<main>${boxes(1200)}</main>`, {
    css: 'main{display:grid;grid-template-columns:repeat(20,1fr)} .box{height:50px;font-size:8px}',
  });
  expect(await page.evaluate(tour, [[0, 600]], undefined)).toBe('fine');
});
