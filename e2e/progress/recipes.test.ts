import { readFileSync } from 'node:fs';
import { bundle, expect, needs, test } from '../harness';

const manual = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');

/** Opens a page with a recipe's code as the manual prints it. Its variables are the page's ids. */
async function openRecipe(page, heading: string, body: string, moreCss = '') {
  const text = manual.split('\n## ').find((part) => part.startsWith(heading));
  const block = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(text)?.[1];
  const code = block('ts').replace(/^import .*/, '');
  const script = await bundle(`const { inView, scrub } = Sightline; ${code}`, {
    globalName: 'recipe',
  });
  const css = `html,body{height:100%} ${block('css') ?? ''} ${moreCss}`;
  await page.open(body, { css, script: `${script}; window.recipe = recipe` });
  await page.evaluate(() => t.frames());
}

test('the reading bar is empty on a short post, and full at the end of a long one', async ({
  page,
}) => {
  await openRecipe(
    page,
    'A reading bar',
    '<div id="bar" hidden></div><main></main>',
    'main{height:400px}',
  );
  const seen = await page.evaluate(async () => {
    const filled = () => bar.getBoundingClientRect().width / bar.offsetWidth;
    const seen = [filled()];
    t.$('main').style.height = '2600px';
    for (const top of [0, 500, 2000]) {
      await t.scroll(top);
      await t.frames(1);
      seen.push(filled());
    }
    return seen;
  });
  expect(seen).toEqual([0, 0, 0.25, 1].map((share) => expect.closeTo(share, 2)));
});

test('the hero loads at rest, and its picture lags with no gap', async ({ page }) => {
  await openRecipe(
    page,
    'Hero parallax',
    '<nav></nav><section id="section"><img id="image" alt="Hills"></section><main></main>',
    'nav{height:60px} section{height:80vh;overflow:clip} img{display:block;height:100%} main{height:2000px}',
  );
  const seen = await page.evaluate(async () => {
    const seen = [];
    for (const top of [0, 54, 270]) {
      await t.scroll(top);
      await t.frames(1);
      seen.push([image.getBoundingClientRect().y, t.opacity(section)]);
    }
    return seen;
  });
  const expected = [
    [60, 1],
    [6, 0.9],
    [-105, 0.5],
  ];
  expect(seen).toEqual(expected.map((pair) => pair.map((value) => expect.closeTo(value, 1))));
});

const openSideways = (page) =>
  openRecipe(
    page,
    'A sticky section',
    `<p></p><section id="section"><ul id="list">${'<li>Card</li>'.repeat(4)}</ul></section><p></p>`,
    'p{height:700px;margin:0} section{width:600px} li{width:400px}',
  );

test('the sticky section shows its whole row, and never widens the page', async ({ page }) => {
  await openSideways(page);
  const seen = await page.evaluate(async () => {
    const seen = [];
    for (const top of [600, 1300, 1900, 2000]) {
      await t.scroll(top);
      await t.frames(1);
      const { x, y } = list.getBoundingClientRect();
      const { scrollWidth, clientWidth } = document.documentElement;
      seen.push([x, y, scrollWidth - clientWidth].map(Math.round).join());
    }
    return seen;
  });
  expect(seen).toEqual(['0,100,0', '-500,0,0', '-1000,0,0', '-1000,-100,0']);
});

needs('reducedMotion')('under reduced motion the reader scrolls that row', async ({ page }) => {
  await page.reducedMotion();
  await openSideways(page);
  const seen = await page.evaluate(async () => {
    await t.scroll(700);
    await t.scroll({ left: 1e4 }, section);
    return [section.scrollLeft, list.getBoundingClientRect().x, section.offsetHeight < 100];
  });
  expect(seen).toEqual([1000, -1000, true]);
});

test('the video plays on its return, unless the reader paused it', async ({ page }) => {
  await openRecipe(
    page,
    'Video',
    '<video id="video" muted controls></video><main></main>',
    'main{height:2000px}',
  );
  const pausedOnReturn = await page.evaluate(async () => {
    video.srcObject = new MediaStream();
    const leaveAndReturn = async () => {
      await t.scroll(1000);
      await t.until(() => video.paused);
      await t.scroll(0);
      await t.frames();
      return video.paused;
    };
    recipe.playInView(video);
    await t.until(() => !video.paused);
    const seen = [await leaveAndReturn()];
    video.pause();
    seen.push(await leaveAndReturn(), await leaveAndReturn());
    video.play().catch(() => {});
    return [...seen, await leaveAndReturn()];
  });
  expect(pausedOnReturn).toEqual([false, true, true, false]);
});
