import { describe, expect, needs, test } from '../harness';
import { gap, open } from './stage';

describe('an element that Sightline does not handle', () => {
  test('is told how to be registered', async ({ page }) => {
    await open(
      page,
      `<p id="plain">a</p><p id="marked" data-reveal>b</p><p id="aos" data-aos="fade">c</p>
      <div id="host"></div><p id="gone">d</p><p id="done"><b id="part">e</b></p>
      ${gap(900)}<p id="waits"><b id="child">f</b></p>`,
      { css: '[data-aos]{opacity:0}' },
    );
    const found = await page.evaluate(async () => {
      const shadow = t.$('#host').attachShadow({ mode: 'open' });
      shadow.innerHTML = '<p data-reveal>g</p>';
      Sightline.reveal('#waits, #done');
      Sightline.reveal('#gone').destroy();
      await t.frames();
      return {
        reasons: whyAll('plain', 'marked', 'aos', 'gone', 'part', 'child'),
        hints: ['#plain', '#marked', '#aos', shadow.firstChild, '#part', '#child'].map(hint),
      };
    });
    expect(found.reasons).toEqual({
      plain: 'untouched not-registered',
      marked: 'untouched not-registered',
      aos: 'untouched not-registered',
      gone: 'untouched not-registered',
      part: 'untouched not-registered',
      child: 'untouched ancestor-waiting',
    });
    expect(found.hints).toEqual(
      [
        /Pass it to reveal/,
        /Call scan\(\)/,
        /AOS\.init\(\).*opacity: 0 on <p#aos>/,
        /scan\(shadowRoot\)/,
        /part of <p#done>/,
        /inside <p#waits>/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test('that does not exist gets one warning, and an answer', async ({ page }) => {
    await open(page, '');
    const answers = await page.evaluate(() => [null, '#none', '<<', 5, document].map(why));
    expect(new Set(answers)).toEqual(new Set(['untouched not-registered']));
    expect(await page.warnings()).toEqual(
      Array(5).fill(expect.stringMatching(/target .* is not an element/)),
    );
  });
});

describe('an element that was shown without motion', () => {
  test('says which exemption or sighting it was, also once it has finished', async ({ page }) => {
    const below = ['disabled', 'bad', 'focus', 'hash', 'contents', 'error', 'unsupported'];
    await open(
      page,
      `<p id="painted">a</p><p id="initial">b</p>${gap(1500)}
      ${below.map((id) => `<p id="${id}" tabindex="-1">${id}</p>`).join('')}${gap(1500)}`,
      { css: '#contents{display:contents}' },
    );
    const expected = {
      painted: 'shown painted',
      initial: 'shown initial',
      disabled: 'shown disabled',
      bad: 'shown bad-option',
      focus: 'shown focus',
      hash: 'shown hash',
      contents: 'shown no-box',
      error: 'shown error',
      unsupported: 'shown unsupported',
    };
    const [early, late, hints] = await page.evaluate(async (ids) => {
      const { reveal } = Sightline;
      location.hash = 'hash';
      await t.scroll(0);
      t.$('#focus').focus({ preventScroll: true });
      t.$('#unsupported').animate = undefined;
      reveal('#painted, #focus, #hash, #contents, #unsupported');
      reveal('#initial', { initial: 'show' });
      reveal('#disabled', { disabled: '(min-width: 100px)' });
      reveal('#bad', { duration: 'soon', delay: 50, easing: 'wobbly' });
      const observe = () => {
        throw new Error('broken sensor');
      };
      reveal('#error', { sensor: { observe } });
      await t.until(() => t.state('#contents') === 'shown');
      const first = whyAll(...ids);
      await t.scrollTo('#hash');
      await t.scroll(3000);
      return [first, whyAll(...ids), ['#bad', '#contents', '#painted'].map(hint)];
    }, Object.keys(expected));
    expect(early).toEqual(expected);
    expect(late).toEqual(expected);
    expect(hints[0]).toContain('value of duration and of easing made');
    expect(hints[1]).toContain('display: contents');
    expect(hints[2]).toMatch(/initial: 'load'.*@sightline\/core\/entrance\.css.*prehide\.css/);
    expect(await page.warnings()).toHaveLength(2);
    expect(await page.errors()).toHaveLength(1);
  });

  test('says so while printing, and under reduced motion', async ({ page }) => {
    await open(page, `${gap(900)}<p id="a" data-reveal>a</p>`, {
      script: () => {
        // Every engine can be told that a query matches. The next test uses the real setting.
        const real = matchMedia;
        window.matchMedia = (query) =>
          real(query.includes('reduced-motion') ? '(max-width: 700px)' : query);
        Sightline.scan();
      },
    });
    const whenPrinting = await page.evaluate(() =>
      ['beforeprint', 'afterprint'].map((type) => dispatchEvent(new Event(type)) && why('#a')),
    );
    expect(whenPrinting[0]).toBe('shown print');
    expect(whenPrinting[1]).toMatch(/^hidden/);
    await page.resize(600, 600);
    await page.waitFor(() => why('#a') === 'shown reduced-motion');
  });

  needs('reducedMotion')("follows the system's reduced motion", async ({ page }) => {
    await page.reducedMotion();
    await open(page, `${gap(900)}<p id="a" data-reveal>a</p>`, { script: 'Sightline.scan()' });
    expect(await page.evaluate(() => why('#a'))).toBe('shown reduced-motion');
  });

  test("because it is a carousel's copy of a slide that has played, says so", async ({ page }) => {
    await open(page, `${gap(900)}<div id="track"><p id="original" data-reveal>a</p></div>`, {
      css: '#track{display:flex;width:300px;overflow:hidden} p{flex:0 0 300px}',
      script: 'Sightline.scan(document, { duration: 30 })',
    });
    const reasons = await page.evaluate(async () => {
      await t.scroll(900);
      await t.until(() => t.state('#original') === 'shown');
      const copy = t.$('#original').cloneNode(true);
      t.$('#track').append(Object.assign(copy, { id: 'copy', className: 'slick-cloned' }));
      await t.frames();
      return whyAll('original', 'copy');
    });
    expect(reasons).toEqual({ original: 'shown played', copy: 'shown twin' });
  });
});

describe('an element that waits', () => {
  const places = {
    'the page, with no options': ['', {}],
    'the page, with an offset': ['', { offset: 120 }],
    'the page, by its centre': ['', { anchorPlacement: 'center-center' }],
    'a page that ends before the line': ['#end{display:none}', { anchorPlacement: 'top-top' }],
    'the page, for its anchor': ['', { anchor: '#end', rootMargin: '-10%' }],
    'an inner scroller': ['main{height:300px;overflow:auto}', { threshold: 0.5 }],
    'a right-to-left row': [
      'main{display:flex;direction:rtl;width:500px;overflow:auto} main>*{flex:0 0 700px;height:40px!important}',
      { offset: 60 },
    ],
  };

  for (const [place, [css, options]] of Object.entries(places)) {
    test(`in ${place} plays after just the px that it is said to be short`, async ({ page }) => {
      await open(
        page,
        `<main>${gap(900)}<p id="a">a</p>${gap(100)}<p id="end" style="height:900px"></p></main>`,
        { css, script: `Sightline.reveal('#a', ${JSON.stringify(options)})` },
      );
      const steps = await page.evaluate(async () => {
        const [, px, where] = /(\d+) px short of its trigger line in (the page|<main>)/.exec(
          hint('#a'),
        );
        const isRow = getComputedStyle(t.$('main')).display === 'flex';
        const scroll = (by) =>
          t.scroll(isRow ? { left: -by } : by, where === '<main>' ? 'main' : undefined);
        await scroll(px - 6);
        const before = [why('#a'), Number(/(\d+) px/.exec(hint('#a'))[1])];
        await scroll(Number(px) + 2);
        await t.until(() => t.state('#a') === 'animating');
        return [...before, why('#a')];
      });
      expect(steps).toEqual(['hidden short-of-line', 6, 'animating playing']);
    });
  }

  test('for anything else says what', async ({ page }) => {
    page.serve('/slow.png', () => {});
    await open(
      page,
      `<p id="behind" data-reveal>a</p>${gap(1000)}
      <p id="departed" data-reveal data-reveal-once="false" data-reveal-exit data-reveal-offset="200">b</p>
      <p id="paused">c</p><div id="tab" hidden><p id="boxless" data-reveal>d</p></div>
      <div class="mask"><p id="masked" data-reveal>e</p></div><p id="drawer" data-reveal>f</p>
      <div id="picture"></div><p id="sensed">g</p>${gap(1000)}<p id="forced" data-reveal>h</p>`,
      {
        css: `.mask{width:200px;overflow:hidden} #masked{margin-left:300px;width:100px}
          #drawer{position:fixed;top:0;left:100%;width:200px} #forced{opacity:1!important}
          html{overflow-anchor:none} #picture{display:flex}`,
      },
    );
    const expected = {
      behind: 'hidden behind-reader',
      departed: 'hidden behind-reader',
      paused: 'hidden paused',
      boxless: 'hidden no-box',
      masked: 'hidden out-of-sight',
      drawer: 'hidden out-of-sight',
      picture: 'hidden awaiting-image',
      sensed: 'hidden pending',
      forced: 'hidden shown-by-css',
    };
    const [reasons, hints] = await page.evaluate(async (ids) => {
      await t.scroll(1000);
      t.$('#picture').innerHTML = '<img src="/slow.png">';
      const options = { initial: 'animate' };
      Sightline.scan(document, options);
      Sightline.reveal('#picture', options);
      Sightline.reveal('#paused', options).pause();
      Sightline.reveal('#sensed', { ...options, sensor: { observe: () => () => {} } });
      await t.frames(4);
      const hints = ['#behind', '#departed', '#boxless', '#masked', '#drawer'].map(hint);
      return [whyAll(...ids), hints];
    }, Object.keys(expected));
    expect(reasons).toEqual(expected);
    expect(hints).toEqual(
      [
        '960 px behind',
        '120 px behind',
        '<div#tab> has display: none',
        '<div.mask>',
        'the page',
      ].map((text) => expect.stringContaining(text)),
    );
  });

  test('on a long page may be outside the live window, or parked', async ({ page }) => {
    const rows = Array.from({ length: 200 }, (_, index) => `<p id="i${index}" data-reveal>a</p>`);
    await open(page, `<p id="parked" data-reveal hidden>b</p>${gap(700)}${rows.join('')}`, {
      script: 'Sightline.scan()',
    });
    expect(await page.evaluate(() => whyAll('parked', 'i0', 'i199'))).toEqual({
      parked: 'untouched no-box',
      i0: 'hidden short-of-line',
      i199: 'untouched outside-live-window',
    });
    await page.evaluate(() => t.scroll(7000));
    await page.waitFor(() => why('#i199') === 'hidden short-of-line');
  });

  test('keeps its entrance when it is asked about straight away', async ({ page }) => {
    await open(page, '');
    const steps = await page.evaluate(async () => {
      document.body.innerHTML = '<p id="a">a</p>';
      Sightline.reveal('#a');
      const first = why('#a');
      await t.until(() => t.events('#a').includes('start'));
      return [first, why('#a')];
    });
    expect(steps).toEqual(['untouched pending', 'animating playing']);
  });
});

test('an element that has played says what kept it from moving, or from being seen', async ({
  page,
}) => {
  await open(
    page,
    `${gap(900)}<p id="played" data-reveal>a</p>
    <span id="inline" data-reveal>b</span> <span id="fades" data-reveal="fade">c</span>
    <canvas id="canvas" data-reveal width="20" height="20"></canvas>
    <div class="snaps"><p id="snap" data-reveal>d</p>${gap(200)}</div>
    <div class="tight"><p id="room" data-reveal="fade-left">e</p></div>
    <p id="transparent" data-reveal>f</p><div id="veil"><div><p id="invisible" data-reveal>g</p></div></div>
    <div id="outer" data-reveal data-reveal-anchor="#end"><p id="inner" data-reveal>h</p></div>
    <p id="delayed" data-reveal data-reveal-delay="60s">i</p>${gap(900)}<p id="end"></p>`,
    {
      css: `.snaps{height:80px;overflow:auto;scroll-snap-type:y mandatory} #snap{scroll-snap-align:start}
        .tight{height:80px;overflow:auto} #transparent{opacity:0} #veil{visibility:hidden}`,
      script: 'Sightline.scan(document, { duration: 50 })',
    },
  );
  const expected = {
    played: 'shown played',
    inline: 'shown inline',
    fades: 'shown played',
    canvas: 'shown played',
    snap: 'shown snap',
    room: 'shown room',
    transparent: 'shown hidden-by-css',
    invisible: 'shown hidden-by-css',
    inner: 'shown ancestor-waiting',
    delayed: 'animating playing',
  };
  const [inSight, finished, hints] = await page.evaluate(async (ids) => {
    await t.scroll(880);
    await t.until(() => t.$$('[data-reveal-state=shown]').length === ids.length - 1);
    const first = whyAll(...ids);
    await t.scroll(0);
    return [first, whyAll(...ids), ['#transparent', '#invisible'].map(hint)];
  }, Object.keys(expected));
  expect(inSight).toEqual(expected);
  expect(finished).toEqual(expected);
  expect(hints[0]).toContain('opacity: 0 on <p#transparent>');
  expect(hints[1]).toContain('visibility: hidden on <div#veil>');
});
