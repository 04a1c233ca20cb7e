import { describe, expect, test } from '../harness';
import { column, open } from './stage';

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 3));

/** The progress of #a at each offset. */
async function progressAt(options, offsets, scroller) {
  const a = watch('#a', options);
  const seen = [];
  for (const offset of offsets) {
    await t.scroll(offset, scroller);
    seen.push(a.now().progress);
  }
  a.handle.destroy();
  return seen;
}

describe('progress', () => {
  test('follows the formula in the window', async ({ page }) => {
    await open(page);
    const seen = await page.evaluate(progressAt, {}, [0, 400, 600, 800, 1100, 1200, 2000]);
    expect(seen).toEqual(near([0, 0, 0.25, 0.5, 0.875, 1, 1]));
  });

  test('runs over each range', async ({ page }) => {
    await open(page);
    const at = (range) => page.evaluate(progressAt, { range }, [450, 700, 1150]);
    expect(await at('entry')).toEqual(near([0.25, 1, 1]));
    expect(await at('contain')).toEqual(near([0, 0.25, 1]));
    expect(await at('exit')).toEqual(near([0, 0, 0.75]));
  });

  test('takes its scroller as a selector, or finds it past a wrapper that only clips', async ({
    page,
  }) => {
    await open(page, `<div class="s"></div><div class="s" id="s"><main>${column}</main></div>`, {
      css: '.s{height:300px;overflow:auto} main{overflow-x:hidden}',
    });
    for (const options of [{}, { root: '#s' }, { root: '.s' }]) {
      expect(await page.evaluate(progressAt, options, [800, 1100], '#s')).toEqual(near([0.2, 0.8]));
    }
  });

  test('runs along x', async ({ page }) => {
    await open(page, '<div id="s"><i></i><div id="a"></div><i></i></div>', {
      css: '#s{display:flex;width:400px;margin-left:70px;overflow:auto} i{flex:0 0 1000px} #a{flex:0 0 100px}',
    });
    const offsets = [0, 700, 1000, 1500].map((left) => ({ left }));
    expect(await page.evaluate(progressAt, { axis: 'x' }, offsets, '#s')).toEqual(
      near([0, 0.2, 0.8, 1]),
    );
  });

  test('is not thrown by a scaled scroller', async ({ page }) => {
    await open(page, `<div id="s">${column}</div>`, {
      css: '#s{height:300px;overflow:auto;border:10px solid;scale:.5}',
    });
    expect(await page.evaluate(progressAt, {}, [800, 1100], '#s')).toEqual(near([0.2, 0.8]));
  });

  test('works in a shadow root', async ({ page }) => {
    await open(page, '<div id="host"></div>');
    const seen = await page.evaluate(async () => {
      const tree = t.$('#host').attachShadow({ mode: 'open' });
      tree.innerHTML = `<div style="height:300px;overflow:auto"><p style="height:200px;margin:1000px 0">`;
      const a = watch(tree.querySelector('p'));
      await t.scroll(800, tree.firstChild);
      await t.scroll(1100, tree.firstChild);
      return a.now().progress;
    });
    expect(seen).toBeCloseTo(0.8, 3);
  });

  test('waits for an element in a hidden panel, and finds its scroller then', async ({ page }) => {
    await open(page, '<div id="s" hidden><div id="a"></div><div class="tail"></div></div>', {
      css: '#s{height:300px;overflow:auto}',
      script: () => Object.assign(window, { a: watch('#a') }),
    });
    expect(await page.evaluate(() => a.calls)).toMatchObject([{ inView: false, progress: 0 }]);
    await page.evaluate(() => t.$('#s').removeAttribute('hidden'));
    await page.waitFor(() => a.now().inView);
    expect(await page.evaluate(() => a.now().progress)).toBeCloseTo(0.6, 3);
  });
});

describe('callbacks', () => {
  test('come as enter, progress, leave, and end at rest while scrolling goes on', async ({
    page,
  }) => {
    await open(page);
    const calls = await page.evaluate(async () => {
      const a = watch('#a');
      await glide(300, 1600, 3000);
      await t.until(() => a.now().velocity === 0);
      return a.calls;
    });
    expect(calls.map(({ type }) => type[0]).join('')).toMatch(/^pep+lp?$/);
    expect(calls.at(-1)).toMatchObject({ progress: 1, inView: false, velocity: 0 });
  });

  test('triggerOnLoad: false waits for a scroll, not for a layout shift', async ({ page }) => {
    await open(page, column, { css: '.lead{height:300px}' });
    const [early, types] = await page.evaluate(async () => {
      const a = watch('#a', { triggerOnLoad: false });
      await t.frames();
      t.$('.lead').style.height = '200px';
      await t.frames(3);
      const early = a.calls.length;
      await t.scroll(10);
      return [early, a.calls.map(({ type }) => type)];
    });
    expect([early, types]).toEqual([0, ['enter', 'progress']]);
  });

  test('throttle thins readings out and keeps the last', async ({ page }) => {
    await open(page);
    const { all, few } = await page.evaluate(async () => {
      await t.scroll(500);
      const [all, few] = [watch('#a'), watch('#a', { throttle: 250 })];
      await glide(500, 1000, 1200);
      await t.until(() => few.now().progress === 0.75 && few.now().velocity === 0);
      return { all: all.calls, few: few.calls };
    });
    expect(few.length).toBeLessThan(all.length);
    expect(few.at(-1)).toEqual(all.at(-1));
  });

  test('update swaps callbacks without a restart, and restarts for a new range', async ({
    page,
  }) => {
    await open(page);
    const seen = await page.evaluate(async () => {
      await t.scroll(600);
      const a = watch('#a', { axis: 'y' });
      await t.frames();
      const seen = [];
      a.handle.update(() => ({
        onEnter: () => seen.push('enter'),
        onProgress: (element, { progress }) => seen.push(`${element.id} ${progress}`),
      }));
      await t.frames();
      a.handle.update({ range: 'entry' });
      await t.frames();
      return seen;
    });
    expect(seen).toEqual(['a 1']);
  });

  test('one that throws, or destroys another, harms nothing', async ({ page }) => {
    await open(page);
    const counts = await page.evaluate(async () => {
      watch('#a', { onProgress: () => second.handle.destroy() });
      const second = watch('#a');
      watch('#a', { onProgress: () => JSON.parse('{') });
      const last = watch('#a');
      await t.frames();
      return [second.calls.length, last.calls.length];
    });
    expect(counts).toEqual([0, 1]);
    expect(await page.errors()).toHaveLength(1);
  });

  test('each bad option warns once, and the defaults stand in', async ({ page }) => {
    await open(page);
    const options = { root: '##', axis: 'z', range: 'all', throttle: 'soon', cssVariable: 'color' };
    expect(await page.evaluate(progressAt, options, [800])).toEqual([0.5]);
    const named = (await page.warnings()).map((text) => /(\w+) ".+" on <div#a>/.exec(text)?.[1]);
    expect(named.sort()).toEqual(Object.keys(options).sort());
  });
});

test('cssVariable is there for the first paint, and gone after destroy', async ({ page }) => {
  await open(page, column, { css: '#a{opacity:var(--reveal-progress,1)}' });
  const seen = await page.evaluate(async () => {
    await t.scroll(600);
    const { handle } = watch('#a', { cssVariable: true });
    await new Promise(requestAnimationFrame);
    const first = t.opacity('#a');
    await t.scroll(800);
    const second = t.opacity('#a');
    handle.destroy();
    return [first, second, t.$('#a').outerHTML];
  });
  expect(seen).toEqual([0.25, 0.5, '<div id="a"></div>']);
});

test('costs follow the screen: few listeners, reads before writes, nothing at rest', async ({
  page,
}) => {
  await open(page, '<p></p>'.repeat(300), { css: 'p{height:100px;margin:0}' });
  const seen = await page.evaluate(async () => {
    const spy = (host, name, note) => {
      const real = host[name];
      host[name] = function (...args) {
        note(this, ...args);
        return real.apply(this, args);
      };
    };
    const listeners = [];
    let trace = '';
    const measured = new Set();
    spy(EventTarget.prototype, 'addEventListener', (_, type, __, options) => {
      if (type === 'scroll') listeners.push(options.passive);
    });
    spy(Element.prototype, 'getBoundingClientRect', (element) => {
      measured.add(element);
      trace += 'r';
    });
    spy(window, 'requestAnimationFrame', () => (trace += 'f'));
    const handles = t.$$('p').map((p) => Sightline.track(p, { onProgress: () => (trace += 'w') }));
    await t.frames(3);
    measured.clear();
    for (const top of [30, 60, 150]) await t.scroll(top);
    trace = '';
    scrollTo(0, 170);
    Sightline.scrollTick();
    const order = trace.replaceAll('f', '');
    await t.until(async () => {
      trace = '';
      await t.frames(4);
      return trace === '';
    });
    for (const handle of handles) handle.destroy();
    await t.scroll(900);
    return { listeners, measured: measured.size, order, afterDestroy: trace };
  });
  expect(seen).toEqual({
    listeners: [true],
    measured: 8,
    order: 'r'.repeat(7) + 'w'.repeat(7),
    afterDestroy: '',
  });
});
