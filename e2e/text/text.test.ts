import { expect, needs, test } from '../harness';
import { css, samples } from './samples';
import { compare, open, shoot } from './stage';

const SENTENCE = '<p id="a">Read <a id="link" href="#there">the manual</a> first, then play.</p>';

for (const [by, effect] of [
  ['letter', 'fade-up'],
  ['line', 'mask'],
]) {
  test(`by ${by}, the parts end on the text's own pixels, and nothing moves`, async ({ page }) => {
    await open(page, samples, { css });
    const state = () =>
      page.evaluate(() => ({ layout: layoutOf('main'), text: t.$('main').textContent }));
    const before = await state();
    const atRest = await shoot(page);

    const unsplit = await page.evaluate(
      async (by, effect) => {
        window.play = await begin('.sample', text({ by, effect }));
        await play.seek(0.9999);
        return t.$$('.sample').flatMap(({ id }) => (partsOf(`#${id}`).length ? [] : [id]));
      },
      by,
      effect,
    );
    expect(unsplit).toEqual([]);
    expect(await state()).toEqual(before);
    for (const { id, first, stray } of await compare(page, atRest, await shoot(page), '.sample')) {
      expect.soft(first, `ink in ${id}`).toBeGreaterThan(200);
      expect.soft(stray / first, `stray ink in ${id}`).toBeLessThan(0.015);
    }
  });
}

test('only the parts have ink, and afterwards the page is as it was', async ({ page }) => {
  await open(page, samples, { css: `${css} mark{background:none}` });
  const atRest = await shoot(page);
  await page.evaluate(async () => {
    window.nodes = () => t.$$('main *').flatMap((element) => [...element.childNodes]);
    window.before = { nodes: nodes(), html: t.$('main').innerHTML };
    window.play = await begin('.sample', text());
    for (const layer of t.$$('sightline-text')) layer.style.opacity = 0;
    await play.seek(0.9999);
  });
  const inked = await compare(page, atRest, await shoot(page), '.sample');
  expect(inked.filter(({ second }) => second)).toEqual([]);

  const after = await page.evaluate(async () => {
    await play.finish();
    return {
      // The page's own transitions must not fade the ink back in.
      animations: document.getAnimations().length,
      sheets: document.adoptedStyleSheets.filter((sheet) =>
        /reveal-text/.test(sheet.cssRules[0]?.cssText),
      ).length,
      html: t.$('main').innerHTML.replace(/ data-reveal-state="shown"/g, '') === before.html,
      nodes: nodes().every((node, index) => node === before.nodes[index]),
    };
  });
  expect(after).toEqual({ animations: 0, sheets: 0, html: true, nodes: true });
});

test('splits by script, and plays in reading order', async ({ page }) => {
  await open(page, samples, { css: `${css} main{display:block;font-size:12px}` });
  const found = await page.evaluate(async () => {
    const read = async (by) => {
      const play = await begin('.sample', text({ by }));
      await play.seek(0.4);
      const parts = {};
      for (const { id } of t.$$('.sample')) parts[id] = textsOf(`#${id}`);
      const hebrew = partsOf('#hebrew').map((part) => ({
        x: part.getBoundingClientRect().x,
        opacity: +getComputedStyle(part).opacity,
      }));
      play.handle.destroy();
      return { parts, hebrew };
    };
    return { word: await read('word'), letter: await read('letter'), line: await read('line') };
  });
  const { word, letter, line } = found;
  expect(word.parts.kerning).toEqual(['AVATAR', 'To', 'office,', '“fluffy”', 'Wave.']);
  expect(word.parts.markup.join('|')).toBe(
    'A|link|with|bold,|code,|unbelievable,|x2|and|important|marks.',
  );
  expect(word.parts.japanese.slice(0, 3)).toEqual(['今日', 'は', '天気']);
  expect(word.parts.thai).toContain('อากาศ');
  expect(letter.parts.emoji).toEqual(['H', 'i', '👩‍👩‍👧', '🇯🇵', '👍🏽', 'c', 'a', 'f', 'e\u0301']);
  expect(letter.parts.kerning).toContain('ffi');
  expect(letter.parts.arabic.slice(0, 2)).toEqual(['مرحبا', 'بالعالم']);
  expect(letter.parts.hindi).toEqual(['नमस्ते', 'दुनिया', ',', 'क्षत्रिय', 'हिन्दी']);
  expect(line.parts.hyphens).toEqual(['An extra-', 'ordinarily', 'incompre-', 'hensible', 'word']);
  expect(line.parts.markup).toHaveLength(1);

  expect(word.hebrew).toHaveLength(5);
  word.hebrew.slice(1).forEach((part, index) => {
    expect(part.x).toBeLessThan(word.hebrew[index].x);
    expect(part.opacity).toBeLessThan(word.hebrew[index].opacity);
  });
});

test('a link can be clicked in mid-play', async ({ page }) => {
  await open(page, SENTENCE);
  await page.evaluate(async () => (await begin('#a', text())).seek(0.5));
  await page.click('#link');
  await page.waitFor(() => location.hash === '#there');
});

needs('cdp')('the accessibility tree is the same in mid-play', async ({ page }) => {
  await open(page, `${SENTENCE}<h2 id="b">$4.2M raised</h2>`);
  const cdp = await page.cdp();
  const tree = async () => {
    const { nodes } = await cdp.send('Accessibility.getFullAXTree');
    const named = (role) =>
      nodes
        .filter((node) => !node.ignored && node.role.value === role)
        .map(({ name }) => name.value);
    return {
      letters: [...named('StaticText').join('')].sort().join(''),
      links: named('link'),
      headings: named('heading'),
    };
  };
  const before = await tree();
  expect(before.links).toEqual(['the manual']);
  await page.evaluate(async () => {
    await (await begin('#a', text({ by: 'letter' }))).seek(0.5);
    await (await begin('#b', count())).seek(0.2);
  });
  expect(await tree()).toEqual(before);
});

test('a change of text ends it on the current text, and one of room or font does not', async ({
  page,
}) => {
  await open(page, '<main></main>');
  const endings = await page.evaluate(async (sentence) => {
    const changes = {
      nothing() {},
      data: (p) => Object.assign(p.firstChild, { data: 'Skim ' }),
      removal: (p) => p.lastElementChild.previousSibling.remove(),
      replacement: (p) => Object.assign(p, { textContent: 'New' }),
      nested: () => t.$('#link').append('!'),
      resize: () => Object.assign(t.$('main').style, { width: '90px' }),
      async font() {
        const local = 'local("DejaVu Sans Mono"),local("Courier New"),local("Liberation Mono")';
        document.fonts.add(await new FontFace('Late', local).load());
      },
    };
    const endings = {};
    for (const [name, change] of Object.entries(changes)) {
      t.$('main').style.cssText = 'font:16px/20px Late,serif';
      t.$('main').innerHTML = sentence;
      const p = t.$('#a');
      const play = await begin(p, text(), { duration: 60_000 });
      await play.seek(0.5);
      play.handle.resume();
      await change(p);
      await t.frames(4);
      const ink = getComputedStyle(p).webkitTextFillColor;
      endings[name] = [t.state(p), p.textContent, ink, t.$$('sightline-text').length].join('|');
      play.handle.destroy();
    }
    return endings;
  }, SENTENCE);
  const shown = (text) => `shown|${text}|rgb(0, 0, 0)|0`;
  const playing = 'animating|Read the manual first, then play.|rgba(0, 0, 0, 0)|1';
  expect(endings).toEqual({
    nothing: playing,
    data: shown('Skim the manual first, then play.'),
    removal: shown('Read the manual'),
    replacement: shown('New'),
    nested: shown('Read the manual! first, then play.'),
    resize: playing,
    font: playing,
  });
});

test('uses a coarser unit past 200 parts, and fades whole what it cannot copy', async ({
  page,
}) => {
  await open(
    page,
    `<p id="letters">${'ab '.repeat(100)}</p><p id="words">${'ab '.repeat(101)}</p>
    <pre id="lines">${`${'a '.repeat(67)}\n`.repeat(3)}</pre>
    <p id="cap" class="whole">Drop cap</p><p id="turned">Turned text</p>
    <p id="vertical" class="whole">Vertical text</p>
    <p class="gradient">A <span id="under" class="whole">gradient</span></p>
    <pre id="long" class="whole">${'a\n'.repeat(201)}</pre>`,
    {
      css: `#cap::first-letter{font-size:3em;float:left} #turned{rotate:20deg;width:9em}
        #vertical{writing-mode:vertical-rl} p{margin:0}
        .gradient{background:linear-gradient(red,blue);-webkit-background-clip:text;color:#0000}`,
    },
  );
  const found = await page.evaluate(async () => {
    await (await begin('[id]', text({ by: 'letter' }))).seek(0.3);
    return {
      parts: ['#letters', '#words', '#lines', '#turned'].map((id) => partsOf(id).length),
      whole: t
        .$$('.whole')
        .map(({ id }) => [id, partsOf(`#${id}`).length, t.opacity(`#${id}`) < 0.9]),
    };
  });
  expect(found.parts).toEqual([200, 101, 3, 10]);
  expect(found.whole).toEqual(['cap', 'vertical', 'under', 'long'].map((id) => [id, 0, true]));
});

test('parts widen neither the page nor a scroller, and scroll with their text', async ({
  page,
}) => {
  await open(
    page,
    `<p id="a">Right up to the edge</p>
    <div id="scroller"><p id="b">In a scroller</p><p id="c" dir="rtl">At its very end</p></div>`,
    {
      css: `p{margin:0;font-size:40px;text-align:end} #scroller{overflow:auto;height:70px;width:400px}`,
    },
  );
  const found = await page.evaluate(async () => {
    const areas = () =>
      [document.documentElement, t.$('#scroller')].map((box) => [
        box.scrollWidth,
        box.scrollHeight,
      ]);
    const before = areas();
    const during = [];
    for (const effect of ['slide-left', 'zoom-out-up']) {
      const play = await begin('p', text({ effect }));
      await play.seek(0.1);
      during.push(areas());
      play.handle.destroy();
    }
    await (await begin('#b', text())).seek(0.9999);
    const top = () => partsOf('#b')[0].getBoundingClientRect().top;
    const start = top();
    await t.scroll(15, '#scroller');
    return { before, during, moved: Math.round(start - top()) };
  });
  expect(found.during).toEqual([found.before, found.before]);
  expect(found.moved).toBe(15);
});

test('plays on scroll under a strict CSP, and backwards on the way out', async ({ page }) => {
  await open(page, SENTENCE, {
    css: 'p{margin:200vh 0}',
    headers: { 'content-security-policy': "default-src 'self'" },
    script: () => {
      const options = { duration: 300, once: false, exit: true, offset: 200 };
      Sightline.reveal('#a', { effect: text({ stagger: 60 }), ...options });
    },
  });
  const leads = await page.evaluate(async () => {
    /** How far the first word is ever ahead of the last. */
    const leadUntil = async (top, state) => {
      const seen = t.sample(() => {
        const opacities = partsOf('#a').map((part) => getComputedStyle(part).opacity);
        return opacities[0] - opacities.at(-1) || 0;
      });
      await t.scroll(top);
      await t.until(() => t.state('#a') === state);
      return Math.max(...seen.stop());
    };
    return [await leadUntil(1000, 'shown'), await leadUntil(700, 'hidden')];
  });
  expect(Math.min(...leads)).toBeGreaterThan(0.5);
  expect(await page.evaluate(() => [t.opacity('#a'), t.$$('sightline-text').length])).toEqual([
    0, 0,
  ]);
});

test('a clone made in mid-play shows its text, and a count inside plays too', async ({ page }) => {
  await open(page, '<h2 id="a">Used by <b id="b">1,200</b> teams</h2>');
  const found = await page.evaluate(async () => {
    const ink = (element) => getComputedStyle(element).webkitTextFillColor;
    const [words] = await Promise.all([begin('#a', text()), begin('#b', count())]);
    await words.seek(0.5);
    const during = [t.state('#a'), textsOf('#a'), t.state('#b'), ink(counterOf('#b'))];
    const clone = document.body.appendChild(t.$('#a').cloneNode(true));
    await words.finish();
    return { during, clone: [clone.textContent, ink(clone)] };
  });
  expect(found).toEqual({
    during: ['animating', ['Used', 'by', 'teams'], 'animating', 'rgb(0, 0, 0)'],
    clone: ['Used by 1,200 teams', 'rgb(0, 0, 0)'],
  });
});

test('warns of each senseless option, and plays with the defaults', async ({ page }) => {
  await open(page, '<p id="a">Two words</p>');
  const parts = await page.evaluate(async () => {
    await begin('#a', text({ by: 'syllable', effect: 'spin', stagger: 'soon', stager: 1 }));
    return textsOf('#a');
  });
  expect(parts).toEqual(['Two', 'words']);
  expect(await page.warnings()).toEqual(
    [
      /stager 1 on <p#a> .*did you mean stagger/,
      /by "syllable" on <p#a> is not letter or word or line/,
      /effect "spin" on <p#a> is not mask or fade/,
      /stagger "soon" on <p#a> is not a time/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});
