import { expect, test } from '../harness';
import { contents, open, sections } from './stage';

test('it follows layout shifts and added, hidden and removed sections', async ({ page }) => {
  await open(page, `${contents(2)}<header></header><div><main></main></div>`, {
    css: '* { overflow-anchor: none } body { height: 5000px }',
  });
  /** Makes a change at rest, so that only an observer can tell of it. */
  const after = async (change, ...args) => {
    await page.evaluate(() => rest());
    await page.evaluate(change, ...args);
    return page.evaluate(() => t.frames(3).then(() => [handle.index, ...current()]));
  };
  await page.evaluate(() => t.scroll(1000));
  const fill = (html) => t.$('main').insertAdjacentHTML('beforeend', html);
  expect(await after(fill, sections(500, 500, 500))).toEqual([2]);
  const link = () => t.$('nav').insertAdjacentHTML('beforeend', '<a href="#s2">2</a>');
  expect(await after(link)).toEqual([2, '2']);
  expect(await after(() => t.$('header').style.setProperty('height', '400px'))).toEqual([1, '1']);
  expect(await after(() => t.$('#s1').toggleAttribute('hidden'))).toEqual([2, '2']);
  expect(await after(() => t.$('#s2').remove())).toEqual([0, '0']);
});

test('scrolling measures no target, and a page at rest runs no frame', async ({ page }) => {
  await open(page, `<output>0</output>${sections(...Array(300).fill(200))}`, {
    css: 'output { position: fixed; width: 200px; height: 20px }',
    script: () =>
      watch('section', {
        onProgress: (_, __, progress) => t.$('output').replaceChildren(progress),
      }),
  });
  const counts = await page.evaluate(async () => {
    await rest();
    const { getClientRects } = Element.prototype;
    let measured = 0;
    Element.prototype.getClientRects = function () {
      measured++;
      return getClientRects.call(this);
    };
    await indexesAt([100, 300, 500, 20_000]);
    const whileScrolling = measured;
    await rest();

    const request = requestAnimationFrame;
    let asked = 0;
    window.requestAnimationFrame = () => asked++;
    for (let frame = 0; frame < 3; frame++) await new Promise(request);
    window.requestAnimationFrame = request;
    return [handle.index, whileScrolling, asked];
  });
  expect(counts).toEqual([100, 0, 0]);
});

test('bad input gets one warning each, and the rest works', async ({ page }) => {
  await open(page, contents(2) + sections(1000, 1000), {
    script: () => {
      spy('h2[');
      spy(null, null);
      watch(t.$$('section').values(), { line: 'middle', links: 7, onProgress: 'log' });
    },
  });
  expect(await page.evaluate(() => indexesAt([840, 850]))).toEqual([0, 1]);
  await page.evaluate(() => rest());
  expect((await page.warnings()).sort()).toEqual([
    expect.stringMatching(/line "middle".* a length/),
    expect.stringMatching(/links 7.* a selector or elements/),
    expect.stringMatching(/onProgress "log".* a function/),
    expect.stringMatching(/targets "h2\[".* a selector or elements/),
  ]);
});

test('destroying it from onChange stops everything', async ({ page }) => {
  await open(page, contents(2) + sections(1000, 1000), {
    script: () =>
      watch('section', {
        onChange: () => handle.destroy(),
        onProgress: () => changes.push('late'),
      }),
  });
  await page.evaluate(() => t.scroll(1200));
  expect(await page.evaluate(() => [changes, current()])).toEqual([[], []]);
});

test('a misspelt option gets one warning that names the likely one', async ({ page }) => {
  await open(page, sections(1000, 1000), { script: () => watch('section', { onchange: 1 }) });
  await page.evaluate(() => handle.update({ link: 'nav' }));
  expect(await page.evaluate(() => indexesAt([1000]))).toEqual([1]);
  expect(await page.warnings()).toEqual([
    expect.stringMatching(/onchange 1.*did you mean onChange/),
    expect.stringMatching(/link "nav".*did you mean links/),
  ]);
});
