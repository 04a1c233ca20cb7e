import { expect, test } from '../harness';
import { blue, figure, freeze, open, painted } from './curtain-stage';

test('takes the dominant colour, and favours saturated hues', async ({ page }) => {
  const cases = [
    ['rgb(0, 160, 0)', ['#00a000', 70], ['#d00', 30]],
    ['rgb(221, 0, 0)', ['#fff', 55], ['#888', 35], ['#d00', 10]],
    ['rgb(51, 51, 51)', ['#333', 70], ['#fff', 30]],
    ['rgb(0, 0, 204)', ['transparent', 90], ['#00c', 10]],
    ['rgb(119, 119, 119)', ['transparent', 100]],
  ];
  await open(page, cases.map((_, index) => figure(`f${index}`, '')).join(''));
  const colors = await page.evaluate(async (cases) => {
    Sightline.reveal('figure', { effect: curtain(), duration: 9000 });
    await approach('main');
    // As a script that loads images lazily would.
    for (const [index, [, ...parts]] of cases.entries()) t.$$('img')[index].src = stripes(...parts);
    return Promise.all(t.$$('figure').map(colorOf));
  }, cases);
  expect(colors).toEqual(cases.map(([color]) => color));
});

test('each form sweeps in, rests, and sweeps away from a fading shadow', async ({ page }) => {
  const bare = '<div><img id="bare" src="/blue.svg" alt=""></div>';
  await open(page, figure('right') + figure('down') + figure('rotate') + bare, {
    css: 'main{display:flex;width:800px} figcaption{display:none}',
  });
  await page.evaluate(async () => {
    for (const id of ['right', 'down', 'rotate', 'bare']) {
      const effect = curtain({ form: id === 'bare' ? undefined : id, color: '#f00' });
      Sightline.reveal(`#${id}`, { effect, duration: 20_000, easing: 'linear' });
    }
    await approach('main', 'start');
    await t.until(() => t.$$('[aria-hidden]').length === 4);
  });
  const at = async (share) => {
    await freeze(page, share);
    // In each: where its sweep begins, then where it ends.
    const begins = [
      [20, 50],
      [300, 10],
      [580, 10],
      [620, 50],
    ];
    const ends = [
      [180, 50],
      [300, 90],
      [420, 90],
      [780, 50],
    ];
    const words = await painted(page, [...begins, ...ends]);
    return [words.slice(0, 4), words.slice(4)].map((side) => [...new Set(side)].join());
  };
  expect(await at(0.25)).toEqual(['panel', 'page']);
  expect(await at(0.501)).toEqual(['panel', 'panel']);
  expect(await at(0.599)).toEqual(['panel', 'panel']);
  expect(await at(0.8)).toEqual(['shaded', 'panel']);
  expect(await at(0.999)).toEqual(['image', 'image']);
});

test('a broken, foreign or late image gets the fallback, and still shows', async ({ page }) => {
  page.serve('/broken.png', 'not an image');
  const stalled = [];
  page.serve('/late.svg', (_, response) => stalled.push(response));
  await open(
    page,
    figure('foreign', `src="${page.otherOrigin}/blue.svg"`) +
      figure('broken', 'src="/broken.png"') +
      figure('late', ''),
  );
  const colors = await page.evaluate(async () => {
    t.$('#late img').src = '/late.svg';
    const effect = curtain({ fallbackColor: 'teal', timeout: 150 });
    Sightline.reveal('figure', { effect, duration: 300 });
    const colors = Promise.all(t.$$('figure').map(colorOf));
    await approach('main');
    await t.until(() => t.$$('figure').every((f) => t.state(f) === 'shown' && t.opacity(f) === 1));
    return colors;
  });
  for (const response of stalled) response.end();
  expect(colors).toEqual(Array(3).fill('rgb(0, 128, 128)'));
  // Firefox logs the broken file itself.
  expect((await page.errors()).filter((text) => !/corrupt/i.test(text))).toEqual([]);
});

test('waits, hidden, for a lazy image', async ({ page }) => {
  const { promise: asked, resolve } = Promise.withResolvers();
  page.serve('/lazy.svg', (_, response) => resolve(response));
  await open(page, figure('a', 'loading="lazy"'));
  await page.evaluate(async () => {
    t.$('img').src = '/lazy.svg';
    Sightline.reveal('#a', { effect: curtain({ timeout: '20s' }) });
    await approach('#a');
    await t.until(() => t.state('#a') === 'animating');
    await t.frames(4);
  });
  expect(await page.evaluate(() => [t.opacity('#a'), !panelOf('#a')])).toEqual([0, true]);
  (await asked).writeHead(200, { 'content-type': 'image/svg+xml' }).end(blue);
  expect(await page.evaluate(() => colorOf('#a'))).toBe('rgb(0, 0, 204)');
});

test('waits for the photo that a lazy loader swaps in for a placeholder', async ({ page }) => {
  const svg = (content = '') =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100">${content}</svg>`;
  const grey = '<rect width="200" height="100" fill="#888"/>';
  const inline = (text) => `data:image/svg+xml,${encodeURIComponent(text)}`;
  const gif = 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
  const pixel = `data:image/gif;base64,${gif}`;
  const spacer = page.serve('/spacer.gif', (_, response) => response.end(gif, 'base64'));
  const placeholders = [
    `src="${pixel}" data-src="/blue.svg"`,
    `src="${pixel}"`,
    `src="${inline(svg())}"`,
    `src="${inline(svg(grey))}" data-lazy-src="/blue.svg"`,
    `src="${spacer}" data-srcset="/blue.svg 1x"`,
  ];
  const photos = [`src="${inline(blue)}"`, 'src="/blue.svg" data-src="/blue.svg"'];
  await open(page, [...placeholders, ...photos].map((image, n) => figure(`f${n}`, image)).join(''));
  const seen = await page.evaluate(async () => {
    const figures = t.$$('figure');
    Sightline.reveal(figures, { effect: curtain({ timeout: '20s' }), duration: 9000 });
    await approach('main');
    await Promise.all(figures.slice(-2).map(colorOf));
    await t.frames(4);
    const waiting = figures.filter((figure) => !panelOf(figure) && t.opacity(figure) === 0);
    for (const figure of waiting) figure.firstChild.src = '/blue.svg';
    return {
      waiting: waiting.map(({ id }) => id),
      colors: await Promise.all(figures.map(colorOf)),
    };
  });
  expect(seen.waiting).toEqual(['f0', 'f1', 'f2', 'f3', 'f4']);
  expect(seen.colors).toEqual(Array(7).fill('rgb(0, 0, 204)'));
});

test('from markup, in masonry, under a strict CSP; it leaves no trace', async ({ page }) => {
  const marks = 'data-reveal="curtain" data-reveal-delay="20-120" data-reveal-threshold="0.5"';
  await open(
    page,
    figure('first', undefined, marks) +
      figure('a', undefined, marks) +
      figure('b', undefined, `${marks} data-curtain-color="gold"`),
    {
      css: '#first{position:absolute;top:0} #a{transform:rotate(1deg)}',
      headers: { 'content-security-policy': "default-src 'self'" },
    },
  );
  const seen = await page.evaluate(async () => {
    const look = () =>
      t.$$('figure').map((f) => [f.innerHTML, f.offsetLeft, f.getAttribute('style')]);
    const before = look();
    Sightline.scan(document, { effects: { curtain: curtain() }, duration: 300 });
    await t.frames();
    await t.scroll(430);
    const early = [t.state('#first'), t.state('#a'), t.$$('[aria-hidden]').length];
    const colors = Promise.all([colorOf('#a'), colorOf('#b')]);
    scrollTo(0, 700);
    await colors;
    const boxes = [t.$('#b'), panelOf('#b')].map((node) => node.getBoundingClientRect());
    await t.until(() => t.state('#a') === 'shown' && t.state('#b') === 'shown');
    return {
      before,
      early,
      colors: await colors,
      boxes,
      after: look(),
      left: document.getAnimations(),
    };
  });
  expect(seen.early).toEqual(['shown', 'hidden', 0]);
  expect(seen.colors).toEqual(['rgb(0, 0, 204)', 'rgb(255, 215, 0)']);
  expect(seen.boxes[1]).toEqual(seen.boxes[0]);
  expect(seen.after).toEqual(seen.before);
  expect(seen.left).toEqual([]);
});

test('bare images in a group get one cover each, which destroy removes', async ({ page }) => {
  await open(page, '<img src="/blue.svg" alt=""><a href="#"><img src="/blue.svg" alt=""></a>', {
    css: 'main{overflow:auto;height:220px;columns:auto} a img{display:inline} main::after{content:"";display:block;height:99px}',
  });
  const seen = await page.evaluate(async () => {
    const handle = Sightline.revealGroup(t.$('main'), { effect: curtain(), duration: 9000 });
    await approach('main');
    await t.scroll(20, 'main');
    await t.until(() => t.$$('main > [aria-hidden]').length >= 2);
    await t.scroll(40, 'main');
    const boxes = (selector) => t.$$(selector).map((node) => node.getBoundingClientRect());
    const during = { covers: boxes('[aria-hidden]'), images: boxes('img') };
    const adopted = t.$$('sightline-curtain[data-reveal-state]').length;
    handle.destroy();
    return {
      ...during,
      adopted,
      left: [...t.$$('sightline-curtain'), ...document.getAnimations()],
    };
  });
  expect(seen.covers).toEqual(seen.images);
  expect(seen).toMatchObject({ adopted: 0, left: [] });
});

test('plays backwards with exit, and bad options warn but still play', async ({ page }) => {
  await open(page, figure('a'));
  const color = await page.evaluate(async () => {
    const effect = curtain({ form: 'spiral', color: 'red;top:0' });
    Sightline.reveal('#a', { effect, duration: 200, once: false, exit: true, offset: 200 });
    const color = colorOf('#a');
    await approach('#a');
    await t.until(() => t.state('#a') === 'shown');
    scrollTo(0, 500);
    await t.until(() => t.state('#a') === 'resetting' && panelOf('#a'));
    await t.until(() => t.state('#a') === 'hidden' && !panelOf('#a'));
    return color;
  });
  expect(color).toBe('rgb(0, 0, 204)');
  expect(await page.warnings()).toEqual([
    expect.stringContaining('form "spiral" on <figure#a>'),
    expect.stringContaining('color "red;top:0" on <figure#a>'),
  ]);
});
