// What is particular to `./mini`. The rest of its tests are those of cases/, core/ and adapters/.
import { expect, test } from '../harness';
import { below, both, tag } from './stage';

const open = (page, body, options = {}) =>
  page.open(body, { core: false, scripts: [both], ...options });

/** Scrolls to `#a`, and says whether it waited and was then seen part-way. */
const plays = (page) =>
  page.evaluate(async () => {
    await t.frames();
    const waited = t.opacity('#a') === 0;
    await t.scrollTo('#a');
    const [animation] = await t.until(
      () => t.state('#a') === 'animating' && t.$('#a').getAnimations(),
    );
    animation.currentTime = 30_000;
    return waited && t.opacity('#a') > 0 && t.opacity('#a') < 1;
  });

test.for([
  ['anchor', `mini.reveal('#a', { duration: 60000, anchor: 'body' })`, ''],
  ['exit', 'mini.scan(document, { duration: 60000 })', 'data-reveal data-reveal-exit'],
  [
    'root-margin',
    'mini.scan(document, { duration: 60000 })',
    'data-reveal data-reveal-root-margin="9px"',
  ],
  ['pause', `mini.reveal('#a', { duration: 60000 }).pause()`, ''],
  ['dwell', `mini.reveal('#a', { duration: 60000 }); mini.inView(t.$('#a'), { dwell: 5 })`, ''],
])(
  '%s gets one warning that names ./lite, and the element plays',
  async ([name, script, attributes], { page }) => {
    await open(page, below(`<p id="a" ${attributes}>Text</p>`), { script });
    expect(await plays(page)).toBe(true);
    expect(await page.warnings()).toEqual([expect.stringMatching(`${name} .*\\./lite`)]);
  },
);

test('values are read as people type them', async ({ page }) => {
  const attributes = `data-reveal=" Fade_Left " data-reveal-duration="7,5 S" data-reveal-delay="1,500"
    data-reveal-easing=" LINEAR " data-reveal-distance="40PX" data-reveal-once="No"`;
  await open(page, below(`<p id="a" ${attributes}>Text</p>`), { script: 'mini.scan()' });
  const seen = await page.evaluate(async () => {
    await t.scrollTo('#a');
    const { effect } = await t.until(
      () => t.state('#a') === 'animating' && t.$('#a').getAnimations()[0],
    );
    return { ...effect.getTiming(), x: t.$('#a').getBoundingClientRect().x };
  });
  expect(seen).toMatchObject({ duration: 7500, delay: 1500, easing: 'linear', x: 40 });
});

test.for([
  ['data-reveal="fade-upp"', /effect "fade-upp" on <p#a> is not a preset/],
  [
    'data-reveal data-reveal-easing="ease-out-back"',
    /easing "ease-out-back" on <p#a> is not a CSS easing/,
  ],
  ['data-reveal data-reveal-distance="2rem"', /distance "2rem" on <p#a> is not a length in px/],
])('%s gets one warning, and shows', async ([attributes, message], { page }) => {
  await open(page, below(`<p id="a" ${attributes}>A</p><p id="b" data-reveal>B</p>`), {
    script: 'mini.scan()',
  });
  expect(await page.evaluate(() => [t.opacity('#a'), t.opacity('#b')])).toEqual([1, 0]);
  expect(await page.warnings()).toEqual([expect.stringMatching(message)]);
});

test('text() and count() play, and leave nothing behind', async ({ page }) => {
  const body = '<h2 id="a">Three small words</h2><p id="b">1,234</p>';
  await open(page, below(`<main>${body}</main>`), {
    script: `mini.reveal('#a', { effect: text(), duration: 60000 }); mini.reveal('#b', { effect: count(), duration: 60000 })`,
  });
  await page.evaluate(() => t.scrollTo('#a'));
  await page.waitFor(() => ['#a', '#b'].every((id) => t.$$(`${id} sightline-text`).length));
  const markup = await page.evaluate(async () => {
    const roots = [document, ...t.$$('sightline-text').flatMap((layer) => layer.shadowRoot ?? [])];
    for (const animation of roots.flatMap((root) => root.getAnimations())) animation.finish();
    await t.until(() => t.state('#a') === 'shown' && t.state('#b') === 'shown');
    return t.$('main').innerHTML.replaceAll(' data-reveal-state="shown"', '');
  });
  expect(markup).toBe(body);
});

test.for([
  ['in a scroller', 'main{height:100vh;overflow:auto}'],
  ['under a body that is as tall as the screen', 'html,body{height:100%}'],
  ['under a body that hides its sideways overflow', 'body{overflow-x:hidden}'],
  ['under a body that scrolls', 'html,body{height:100%;overflow-x:hidden}'],
  ['under a wrapper with no box', 'main{display:contents}'],
])(
  'the last blocks travel, add nothing to scroll and leave a header sticky, %s',
  async ([, css], { page }) => {
    const blocks = '<p data-reveal="fade-left"></p><p data-reveal="fade-up"></p>';
    await open(
      page,
      `<main><section><header></header><div style="height:1200px"></div>${blocks}</section></main>`,
      {
        css: `${css} p{height:100px;margin:0} header{position:sticky;top:0;height:9px}`,
        script: 'mini.scan(document, { duration: 60000, delay: 60000 })',
      },
    );
    const { before, during, poses } = await page.evaluate(async () => {
      const scrollers = t.$$('html, body, main').filter((node) => {
        node.scrollTop = 9;
        return node.scrollTop;
      });
      const read = () => [
        ...scrollers.map((node) => node.scrollHeight),
        t.$('header').getBoundingClientRect().top,
      ];
      await t.frames();
      const before = read();
      await t.scroll({ top: 9999 }, scrollers[0]);
      await t.until(() => t.$$('p').every((p) => t.state(p) === 'animating'));
      await t.frames();
      // Only a page that hides its overflow may have any, and then the reader cannot reach it.
      const isHidden = t
        .$$('html, body')
        .some((node) => getComputedStyle(node).overflowX === 'hidden');
      const wider = isHidden ? 0 : scrollers[0].scrollWidth - scrollers[0].clientWidth;
      const poses = t
        .$$('p')
        .map((p) => new DOMMatrix(getComputedStyle(p).transform))
        .map(({ e, f }) => [e, f]);
      return { before: [...before, 0], during: [...read(), wider], poses };
    });
    expect(poses).toEqual([
      [24, 0],
      [0, 24],
    ]);
    expect(during).toEqual(before);
  },
);

test('rows give no vertical range to the wrapper that scrolls their table sideways', async ({
  page,
}) => {
  const rows = '<tr data-reveal><td>Cell</td></tr>'.repeat(4);
  await open(
    page,
    below(`<main style="overflow-x:auto"><table width="1200">${rows}</table></main>`),
    {
      script: 'mini.scan(document, { delay: 60000 })',
    },
  );
  const range = await page.evaluate(async () => {
    await t.scrollTo('main');
    await t.until(() => t.$$('tr').every((row) => t.state(row) === 'animating'));
    await t.frames();
    return t.$('main').scrollHeight - t.$('main').clientHeight;
  });
  expect(range).toBe(0);
});

test('explain() tells the truth about its elements', async ({ page }) => {
  const body = `<p id="painted" data-reveal>A</p>
    <div style="height:900px"></div>
    <p id="waiting" data-reveal><b id="inner">B</b></p>
    <p id="off" data-reveal data-reveal-disabled>C</p>
    <p id="bad" data-reveal data-reveal-delay="100-400">D</p>
    <p id="boxless" data-reveal hidden>E</p>
    <div style="height:40px;overflow:auto"><p id="cramped" data-reveal="fade-left">F</p></div>
    <div style="height:40px;overflow:auto;scroll-snap-type:y">
      <p id="snapping" data-reveal style="scroll-snap-align:start">G</p>
    </div>
    <p id="slow" data-reveal data-reveal-duration="60000">H</p>
    <div style="height:900px"></div>`;
  await open(page, body, { css: 'p{margin:0;height:40px}' });
  const { early, late, hints } = await page.evaluate(async () => {
    const all = () =>
      Object.fromEntries(
        t.$$('[id]').map((node) => [node.id, `${explain(node).state} ${explain(node).reason}`]),
      );
    mini.scan(document, { duration: 30 });
    await t.until(() => t.events('#painted').includes('finish'));
    const early = all();
    const hints = ['#waiting', '#bad'].map((id) => explain(id).hint);
    await t.scroll(800);
    await t.until(() =>
      ['#waiting', '#cramped', '#snapping'].every((id) => t.state(id) === 'shown'),
    );
    return { early, late: all(), hints: [...hints, explain('#waiting').hint] };
  });
  expect(early).toMatchObject({
    painted: 'shown painted',
    waiting: 'hidden short-of-line',
    inner: 'untouched ancestor-waiting',
    off: 'shown disabled',
    bad: 'shown bad-option',
    boxless: 'hidden no-box',
  });
  expect(late).toMatchObject({
    waiting: 'shown played',
    off: 'shown disabled',
    cramped: 'shown room',
    snapping: 'shown snap',
    slow: 'animating playing',
  });
  expect(hints).toEqual([
    expect.stringMatching(/340 px short.*with offset or threshold/),
    expect.stringContaining('The value of delay'),
    expect.stringContaining('further in with offset'),
  ]);
  expect(await page.warnings()).toHaveLength(1);
});

test('explain() forgets a reason that no longer holds', async ({ page }) => {
  await open(page, below('<p id="a">Text</p>'));
  const reasons = await page.evaluate(async () => {
    const handle = mini.reveal('#a', {
      disabled: true,
      effect: { play: (element) => [element.animate({ opacity: [0, 1] }, 20)] },
    });
    await t.frames();
    const first = explain('#a').reason;
    handle.update({ disabled: false });
    await t.scrollTo('#a');
    await t.until(() => t.events('#a').includes('finish'));
    return [first, explain('#a').reason];
  });
  expect(reasons).toEqual(['disabled', 'played']);
});

test('inView reports changes, margins and a list of thresholds', async ({ page }) => {
  await open(page, below('<p id="a" style="margin:0;height:100px"></p>'));
  const calls = await page.evaluate(async () => {
    const calls = [];
    mini.inView(t.$('#a'), {
      rootMargin: '-100px 0px',
      threshold: [0.25, 0.75],
      onChange: (_, { inView, ratio }) => calls.push(`${inView} ${ratio.toFixed(1)}`),
      onEnter: () => () => calls.push('clean-up'),
      onLeave: () => calls.push('leave'),
    });
    for (const top of [0, 710, 730, 740, 780, 0]) await t.scroll(top).then(() => t.frames());
    return calls;
  });
  expect(calls).toEqual(['true 0.3', 'true 0.8', 'false 0.0', 'clean-up', 'leave']);
});

test('inView reaches the threshold of a tall element after the window has shrunk', async ({
  page,
}) => {
  await open(page, below('<p id="a" style="margin:0;height:3000px"></p>'), {
    script: `window.seen = mini.inView(t.$('#a'), { threshold: 0.9 })`,
  });
  await page.evaluate(() => t.scroll(800).then(() => t.until(() => seen.reading.ratio)));
  await page.resize(800, 450);
  await page.evaluate(() => t.scroll(1300));
  await page.waitFor(() => seen.inView);
});

test('the script tag scans by itself, from the head', async ({ page }) => {
  const body = `<h1 id="top" data-reveal>Top</h1>${below('<p id="a" data-reveal data-reveal-duration="60s">Text</p>')}`;
  await page.open(body, { core: false, scripts: [tag('mini')] });
  await page.waitFor(() => t.state('#top') === 'shown');
  expect(await page.evaluate(() => Object.keys(Sightline).sort())).toEqual([
    'inView',
    'page',
    'reveal',
    'revealGroup',
    'scan',
  ]);
  expect(await plays(page)).toBe(true);
});
