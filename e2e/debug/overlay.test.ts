import { expect, test } from '../harness';
import { gap, open } from './stage';

test('draws the lines of each scroller, and follows scrolling and changes', async ({ page }) => {
  await open(
    page,
    `${gap(100)}<div id="row"><p></p><p id="side">a</p><p></p><p></p></div>${gap(360)}
    <p id="a">b</p><p id="b">c</p><p id="stray" data-reveal>d</p>${gap(900)}`,
    {
      css: `#row{display:flex;direction:rtl;width:500px;height:60px;margin-left:100px;overflow:auto hidden}
        #row p{flex:0 0 450px}`,
      script: () => {
        window.handle = Sightline.reveal('#a, #b', { offset: 100, threshold: 0.5, duration: 50 });
        Sightline.reveal('#side', { root: '#row', offset: 80 });
        Sightline.debug();
      },
    },
  );
  await page.waitFor(() => drawn('.point').length === 3);
  expect(await page.evaluate(() => drawn('.line'))).toMatchObject([
    { label: 'trigger line', x: 180, y: 100, width: 0 },
    { label: 'trigger line', x: 0, y: 500, height: 0 },
  ]);
  expect(await page.evaluate(() => drawn('.item'))).toMatchObject([
    { label: '#side hidden · short-of-line 30 px', x: -300, y: 100, width: 450 },
    { label: '#a hidden · short-of-line 40 px', y: 520, height: 40 },
    { label: '#b hidden · short-of-line 80 px', y: 560 },
    { label: '#stray untouched · not-registered', y: 600 },
  ]);
  expect(await page.evaluate(() => drawn('.point'))).toMatchObject([
    { x: 150 },
    { y: 540 },
    { y: 580 },
  ]);

  const next = await page.evaluate(async () => {
    await t.scroll(20);
    await t.scroll({ left: -10 }, '#row');
    return [drawn('.item').slice(0, 2), drawn('.line.far')];
  });
  expect(next).toMatchObject([
    [
      { label: '#side hidden · short-of-line 20 px', x: -290, y: 80 },
      { label: '#a hidden · short-of-line 20 px', y: 500 },
    ],
    [{ x: 520 }, { y: 100 }],
  ]);

  await page.evaluate(() => handle.update({ offset: 0, rootMargin: '0px 0px 50px' }));
  await page.waitFor(() => drawn('.item.played').length === 2);
  expect(await page.evaluate(() => drawn('.line.y'))).toMatchObject([
    { label: 'trigger line, 50 px outside', y: 600 },
  ]);
});

test('changes nothing on the page, shows ids as text, and leaves nothing', async ({ page }) => {
  await open(page, '<button type="button">a</button><main><p>b</p></main>', {
    headers: { 'content-security-policy': "style-src 'self'" },
    css: `*{margin:7px;padding:3px;pointer-events:auto!important} html{transform:scale(1)} body{height:2000px}
      [popover]{width:3000px;background:red} ::backdrop{background:red}`,
  });
  const before = await page.evaluate(async () => {
    t.$('button').id = '<img src=x onerror=alert(1)>';
    t.$('button').onclick = () => Object.assign(window, { isClicked: true });
    Sightline.reveal('button, p');
    await t.frames();
    window.snapshot = () => {
      const { scrollWidth, scrollHeight } = document.documentElement;
      const boxes = t.$$('body, body *').map((node) => node.getBoundingClientRect());
      return [scrollWidth, scrollHeight, boxes, document.body.outerHTML, t.log.length];
    };
    return snapshot();
  });
  const during = await page.evaluate(async () => {
    window.overlay = Sightline.debug();
    await t.until(() => drawn('.item').length === 2);
    const host = t.$('sightline-debug');
    return {
      page: snapshot(),
      item: drawn('.item')[0],
      images: drawn('img').length,
      backgrounds: [
        getComputedStyle(host).backgroundColor,
        getComputedStyle(host, '::backdrop').display,
      ],
    };
  });
  expect(during.page).toEqual(before);
  expect(during.item.label).toBe('#<img src=x onerror=alert(1)> shown · painted');
  expect(during.item.y).toBeCloseTo(before[2][1].y, 1);
  expect(during.images).toBe(0);
  expect(during.backgrounds).toEqual(['rgba(0, 0, 0, 0)', 'none']);
  await page.click('button');
  await page.waitFor(() => window.isClicked);

  const after = await page.evaluate(async () => {
    dispatchEvent(new Event('resize'));
    overlay.destroy();
    overlay.destroy();
    await t.scroll(50);
    // Long enough for a poll that was left running to draw again.
    await new Promise((resolve) => setTimeout(resolve, 300));
    await t.frames();
    return t.$$('html > *').map(({ localName }) => localName);
  });
  expect(after).toEqual(['head', 'body']);
});

test('keeps to its root, enters shadow roots, and leaves out what is scrolled away', async ({
  page,
}) => {
  await open(page, '<p id="outside">a</p><main><div id="host"></div></main>');
  const labels = await page.evaluate(async () => {
    const shadow = t.$('#host').attachShadow({ mode: 'open' });
    shadow.innerHTML = `<div style="height:100px;overflow:auto">
      <div id="one" style="height:150px"></div><div id="two" style="height:150px"></div></div>`;
    Sightline.reveal([t.$('#outside'), ...shadow.querySelectorAll('[id]')], { disabled: true });
    Sightline.debug('main');
    Sightline.debug('#missing');
    await t.frames();
    const first = drawn('.item');
    await t.scroll(200, shadow.firstChild);
    return [first, drawn('.item')].map((items) => items.map(({ label }) => label));
  });
  expect(labels).toEqual([['#one shown · disabled'], ['#two shown · disabled']]);
  expect(await page.warnings()).toEqual([expect.stringContaining('root "#missing" is not')]);
});

test('draws in a browser with no popovers or constructed stylesheets', async ({ page }) => {
  await open(page, `${gap(550)}<p id="a">a</p>${gap(900)}`, {
    script: () => {
      delete HTMLElement.prototype.showPopover;
      delete ShadowRoot.prototype.adoptedStyleSheets;
      Sightline.reveal('#a', { offset: 100, initial: 'animate' });
      Sightline.debug();
    },
  });
  await page.waitFor(() => drawn('.point').length);
  expect(
    await page.evaluate(() => [drawn('style').length, ...drawn('.item, .line')]),
  ).toMatchObject([
    1,
    { label: '#a hidden · short-of-line 50 px', y: 550, height: 40 },
    { label: 'trigger line', y: 500 },
  ]);
});
