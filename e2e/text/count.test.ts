import { expect, test } from '../harness';
import { compare, open, shoot } from './stage';

const figures = `<main>
<p id="plain">$4.2M</p>
<p id="sentence">Trusted by 12 500 teams, and more</p>
<p id="gradient" class="gradient">98,765+</p>
<p class="gradient">Over <span id="under">43,210</span></p>
<p id="link"><a href="#">Up 99.9% now</a></p>
<p id="flex" style="display:flex;gap:20px"><i>a</i> 7,654<!-- --> users</p>
<p id="suffix" class="plus">888<small>km</small></p>
<p id="arabic" dir="rtl" lang="ar">نحو ١٢٬٥٠٠ أو 50%</p>
<p id="hebrew" dir="rtl">כמעט 87% מהם</p>
</main>`;

const css = `main{font:28px/1.5 serif;padding:10px} p{margin:0;width:fit-content} .plus::after{content:'+'}
  .gradient{background:linear-gradient(90deg,#e00,#00e);-webkit-background-clip:text;color:#0000}`;

test('counts in place, with only the counter on show, and ends as it was', async ({ page }) => {
  await open(page, figures, { css });
  const atRest = await shoot(page);
  const found = await page.evaluate(async () => {
    const main = t.$('main');
    const sizes = () => t.$$('p').map((p) => [p.offsetWidth, p.offsetHeight]);
    window.nodes = () => t.$$('main *').flatMap((element) => [...element.childNodes]);
    window.before = { nodes: nodes(), html: main.innerHTML, text: main.textContent };
    const frames = [];
    const atRest = sizes();
    window.play = await begin('[id]', count(), { easing: 'linear' });
    for (const share of [0, 0.1, 0.5, 0.999999]) {
      await play.seek(share);
      frames.push({
        sizes: sizes(),
        isReal: main.textContent === before.text,
        shown: ['#plain', '#sentence', '#arabic'].map((id) => shownIn(id)),
      });
    }
    return { atRest, frames };
  });
  expect(found.frames).toEqual(
    [
      ['$0.0', '0', '٠'],
      ['$0.4', '1 250', '١٬٢٥٠'],
      ['$2.1', '6 250', '٦٬٢٥٠'],
      ['$4.2M', 'Trusted by 12 500 teams, and more', 'نحو ١٢٬٥٠٠ أو 50%'],
    ].map((shown) => ({ sizes: found.atRest, isReal: true, shown })),
  );
  for (const { id, changed } of await compare(page, atRest, await shoot(page), '[id]')) {
    expect.soft(changed, `changed pixels in ${id}`).toBe(0);
  }

  await page.evaluate(async () => {
    await play.seek(0.5);
    for (const { id } of t.$$('[id]')) counterOf(`#${id}`).style.visibility = 'hidden';
    return t.frames();
  });
  const figuresOnly = '#gradient sightline-text *, #under, #sentence sightline-text *';
  for (const { first, second } of await compare(page, atRest, await shoot(page), figuresOnly)) {
    expect.soft(second / first, 'ink of the real figure').toBeLessThan(0.02);
  }

  const after = await page.evaluate(async () => {
    await play.finish();
    return [
      t.$('main').innerHTML.replace(/ data-reveal-state="shown"/g, '') === before.html,
      nodes().every((node, index) => node === before.nodes[index]),
    ];
  });
  expect(after).toEqual([true, true]);
});

test('starts at `from`, reads the nearest lang, and never overshoots', async ({ page }) => {
  await open(
    page,
    '<p id="en">1.234</p><div lang="de"><p id="de">1.234</p></div><p id="year">2024</p><p id="a">100</p>',
    { html: 'lang="en"' },
  );
  const found = await page.evaluate(async () => {
    await (await begin('#en,#de', count())).seek(0);
    await (await begin('#year', count({ from: 1990 }), { easing: 'linear' })).seek(0.5);
    await (await begin('#a', count(), { easing: 'ease-out-back' })).seek(0.7);
    return ['#en', '#de', '#year', '#a'].map(shownIn);
  });
  expect(found).toEqual(['0.000', '0', '2007', '100']);
});

test('after a change in mid-count it ends on the current text', async ({ page }) => {
  await open(page, '<main></main>');
  const endings = await page.evaluate(async () => {
    const changes = {
      nodeValue: (node) => Object.assign(node, { nodeValue: '75' }),
      suffix: (_, suffix) => Object.assign(suffix, { data: ' left' }),
      // As Svelte 4 does it.
      emptied: (node) => node.data === '' || Object.assign(node, { data: '' }),
      removal: (node) => node.remove(),
      replacement: (node) => Object.assign(node.parentNode, { textContent: '9' }),
      normalize: () => document.body.normalize(),
    };
    const endings = {};
    for (const [name, change] of Object.entries(changes)) {
      const p = t.$('main').appendChild(document.createElement('p'));
      const nodes = [new Text('500'), new Text(' sold')];
      p.append(...nodes);
      const play = await begin(p, count(), { duration: 60_000 });
      change(...nodes);
      await play.seek(0.5);
      await play.finish();
      endings[name] = p.innerHTML;
    }
    return endings;
  });
  expect(endings).toEqual({
    nodeValue: '75 sold',
    suffix: '500 left',
    emptied: ' sold',
    removal: ' sold',
    replacement: '9',
    normalize: '500 sold',
  });
});

test('text with no figure gets one warning and shows', async ({ page }) => {
  await open(page, '<p id="a">Many</p><p id="b">40</p>');
  const found = await page.evaluate(async () => {
    const { handle } = await begin('#a', count());
    await t.until(() => handle.state === 'shown');
    await (await begin('#b', count({ from: 'few' }))).seek(0);
    return [t.opacity('#a'), counterOf('#b').textContent];
  });
  expect(found).toEqual([1, '0']);
  expect(await page.warnings()).toEqual([
    expect.stringContaining('text "Many" on <p#a> is not a figure to count'),
    expect.stringContaining('from "few" on <p#b> is not a number'),
  ]);
});
