// Other code that changes the page under a reveal.
import {
  below,
  box,
  describe,
  expect,
  expectEntrances,
  expectUnspent,
  gap,
  openFilmed,
  test,
  vendor,
} from './kit';

const script = 'Sightline.scan(document, { duration: 100 }); film.start()';
/** What a swap brings: one block on screen, and one below. */
const fresh = box('near') + gap() + box('far') + gap();

async function expectBothPlay(page) {
  await expectEntrances(page, ['near']);
  await expectUnspent(page, '#far');
  await page.evaluate(() => t.scrollTo('#far'));
  await expectEntrances(page, ['far']);
}

test('what a View Transition brings plays, and what it keeps does not blink', async ({ page }) => {
  const kept = box('kept', 'style="view-transition-name:kept"');
  await openFilmed(page, `<main>${kept}</main><aside></aside>`, { script });
  await page.evaluate(async (markup) => {
    await film.settle();
    const transition = document.startViewTransition(() => {
      t.$('aside').innerHTML = markup;
      t.$('aside').prepend(t.$('#kept'));
    });
    await transition.ready;
    await transition.finished;
  }, fresh);
  await expectBothPlay(page);
});

test("Tailwind's translate, scale, opacity and hover utilities keep working", async ({ page }) => {
  const utilities =
    'h-24 w-48 translate-x-8 scale-90 opacity-80 transition duration-75 hover:scale-110';
  const pair = `<div id="a" class="${utilities}" data-reveal></div><div id="twin" class="${utilities}"></div>`;
  // Its styles arrive after scan(). The variant is for a driver that reports no mouse.
  await openFilmed(page, below(`<main class="grid grid-cols-[300px_300px]">${pair}</main>`), {
    head: '<style type="text/tailwindcss">@custom-variant hover (&:hover);</style>',
    scripts: [vendor('@tailwindcss/browser/dist/index.global.js')],
    defaults: { duration: 60_000, easing: 'linear' },
  });
  const { waiting, start, late, end } = await page.evaluate(async () => {
    await t.until(() => getComputedStyle(t.$('#twin')).scale === '0.9');
    await film.settle();
    const look = () => {
      const [own, twin] = ['#a', '#twin'].map((id) => t.$(id).getBoundingClientRect());
      const [x, y, wider] = [own.x + 300 - twin.x, own.y - twin.y, own.width - twin.width].map(
        Math.round,
      );
      return { x, y, wider, opacity: Number(t.opacity('#a').toFixed(2)) };
    };
    const waiting = look();
    await t.scrollTo('#a');
    const start = await k.freeze('#a', 0.001).then(look);
    const late = await k.freeze('#a', 0.999).then(look);
    await k.finish('#a');
    await film.settle();
    return { waiting, start, late, end: look() };
  });
  const rest = { x: 0, y: 0, wider: 0, opacity: 0.8 };
  expect(waiting).toEqual({ ...rest, opacity: 0 });
  // Its own scale may shorten the 24 px.
  expect(start).toEqual({ ...rest, y: expect.closeTo(23, -0.5), opacity: 0 });
  expect([late, end]).toEqual([rest, rest]);
  await page.hover('#a');
  await page.waitFor(() => Math.round(t.$('#a').getBoundingClientRect().width) === 211);
});

describe('htmx', () => {
  const scripts = [vendor('htmx.org/dist/htmx.min.js')];
  const button = (page, swap, markup) =>
    `<button hx-get="${page.serve('/part', markup)}" hx-target="main" hx-swap="${swap}">More</button>`;
  const swap = (page) =>
    page.evaluate(async () => {
      await film.settle();
      t.$('button').click();
      await t.until(() => document.querySelector('#near'));
    });

  for (const style of ['innerHTML', 'beforeend']) {
    test(`what a swap brings plays: ${style}`, async ({ page }) => {
      await openFilmed(page, `${button(page, style, fresh)}<main>${box('old')}</main>`, {
        scripts,
        script,
      });
      await swap(page);
      await expectBothPlay(page);
    });
  }

  test('a morph leaves what was seen and what waits as they were', async ({ page }) => {
    const rest = gap() + box('far') + gap();
    const body = `${button(page, 'innerMorph', box('old') + fresh)}<main>${box('old')}${rest}</main>`;
    await openFilmed(page, body, { scripts, script });
    await swap(page);
    await expectBothPlay(page);
    expect(await page.evaluate(() => t.$$('.box').map(t.state))).toEqual([
      'shown',
      'shown',
      'shown',
    ]);
  });
});

test("what Alpine's x-if, x-for and x-show bring plays, and reordering does not blink", async ({
  page,
}) => {
  const body = `<main x-data="{ open: false, rows: ['one', 'two'] }">
    <button @click="open = true; rows = ['three', 'two', 'one']">More</button>
    <template x-for="row in rows" :key="row"><div :id="row" class="box" data-reveal></div></template>
    <div x-show="open" style="display:none">${box('opened')}</div>
    <template x-if="open"><div>${fresh}</div></template></main>`;
  const head = `<script defer src="${page.serve('/alpine.js', vendor('alpinejs/dist/cdn.min.js'))}"></script>`;
  await openFilmed(page, body, { head, script });
  await expectEntrances(page, ['one', 'two']);
  await page.evaluate(() => t.$('button').click());
  await expectEntrances(page, ['three', 'opened']);
  await expectBothPlay(page);
});

describe('a translator that rewrites text nodes', () => {
  /** As Chrome's does it: each text node gives way to two nested font elements. */
  function translator() {
    window.translate = () => {
      document.documentElement.lang = 'fr';
      document.documentElement.classList.add('translated-ltr');
      for (const parent of t.$$('main, main *')) {
        for (const text of [...parent.childNodes].filter((node) => node instanceof Text)) {
          const outer = document.createElement('font');
          outer.appendChild(document.createElement('font')).textContent = `le ${text.data}`;
          text.replaceWith(outer);
        }
      }
    };
  }
  const scripts = [`(${translator})()`];

  test('disturbs nothing that is shown, playing or waiting', async ({ page }) => {
    const body =
      box('old') + gap(1) + box('near', 'data-reveal-duration="400"') + gap() + box('far');
    await openFilmed(page, `<main>${body}</main>${gap()}`, { scripts, script });
    await page.evaluate(async () => {
      await film.settle();
      await k.peek('#near', 100);
      await t.until(() => t.opacity('#near') > 0.2);
      translate();
    });
    await expectBothPlay(page);
    expect(await page.evaluate(() => t.opacity('#old'))).toBe(1);
  });

  test("does not make a group's own text blink", async ({ page }) => {
    await openFilmed(page, '<main data-reveal-group>Read <b>this</b> first</main>', {
      scripts,
      script,
    });
    const faintest = await page.evaluate(async () => {
      await film.settle();
      translate();
      const frames = film.each(() => Math.min(...t.$$('font').map(t.opacity)));
      await film.settle();
      return Math.min(...frames.stop());
    });
    expect(faintest).toBe(1);
  });
});
