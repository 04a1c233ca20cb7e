// The samples in docs/from-scrollreveal.md, taken from the page itself, beside the real library.
import { filmScript, serveSlowly } from '../aos/film';
import { read } from '../aos/stage';
import { bundle, expect, test } from '../harness';
import { samplesOf } from './samples';

const [before, hero] = samplesOf('from-scrollreveal.md', 'html');
const [after] = samplesOf('from-scrollreveal.md', 'js');

const scrollReveal = read('scrollreveal/dist/scrollreveal.min.js');
const ours = await bundle(after, { loader: { '.css': 'empty' } });
const imported = [...after.matchAll(/^import '(.*\.css)';$/gm)].map(([, name]) => read(name));

const body = `${hero}<main>${'<p class="card">Card</p>'.repeat(3)}<p class="photo">Photo</p></main>`;
const css = `body { height: 3000px } h1 { margin: 100px } p { width: 100px; height: 100px }
  main { display: flex; gap: 20px; margin: 1000px 100px 0 }`;

/** In the page: takes each element's timing, and its pose at three moments, as its entrance begins. */
function recordEntrances() {
  window.entrances = new Map();
  function record(element) {
    const animations = element.getAnimations().filter(({ playState }) => playState === 'running');
    if (!animations.length || entrances.has(element)) return;
    const { delay, duration } = animations[0].effect.getTiming();
    const poses = [0, 0.3, 0.6].flatMap((share) => {
      for (const animation of animations) {
        animation.pause();
        animation.currentTime = delay + duration * share;
      }
      const { left, top, width } = element.getBoundingClientRect();
      return [left, top + scrollY, width, t.opacity(element) * 100];
    });
    entrances.set(element, { delay, duration, poses });
  }
  t.sample(() => t.$$('h1, p').forEach(record));
}

test('the two samples play the same entrances', async ({ page }) => {
  const scripts = [`(${recordEntrances})()`];
  async function readOn() {
    await page.waitFor(() => entrances.size === 1);
    await page.evaluate(() => t.scrollTo('main'));
    await page.waitFor(() => entrances.size === 5);
    return page.evaluate(() => t.$$('h1, p').map((element) => entrances.get(element)));
  }
  await page.open(body + before, { core: false, css, scripts: [...scripts, scrollReveal] });
  const theirs = await readOn();
  await page.open(body, { core: false, css: css + imported.join(''), scripts, script: ours });
  const mine = await readOn();

  for (const [index, { duration, poses }] of theirs.entries()) {
    expect(mine[index]).toMatchObject({
      duration,
      poses: poses.map((value) => expect.closeTo(value, 0)),
    });
  }
  // ScrollReveal spaces its cards out with timers, which are no part of their animations.
  expect(theirs.map(({ delay }) => delay)).toEqual([200, 0, 0, 0, 0]);
  expect(mine.map(({ delay }) => delay)).toEqual([200, 0, 100, 200, 0]);
});

test('behind a slow script, the hero plays without a blink', async ({ page }) => {
  const script = serveSlowly(page, '/main.js', 200, 'text/javascript', ours);
  await page.open(body, {
    core: false,
    // A loaded machine must not run the hold out.
    css: `${css} ${imported.join('')} :root { --reveal-prehide: 20s }`,
    head: `<script type="module" src="${script}"></script>`,
    scripts: [filmScript('h1')],
  });
  await page.waitFor(() => t.state('h1') === 'shown');
  expect(await page.evaluate(() => film.summary())).toMatchObject({
    played: ['Hello'],
    blinked: [],
    hidden: [],
  });
});
