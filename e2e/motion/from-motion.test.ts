// The samples of docs/from-motion.md, each beside the real library.
import { readFileSync } from 'node:fs';
import { compileScript, parse } from 'vue/compiler-sfc';
import { readFences } from '../docs/fences.mjs';
import { carryImports } from '../docs/imports.mjs';
import { bundle, expect, test } from '../harness';

const manual = readFileSync(new URL('../../docs/from-motion.md', import.meta.url), 'utf8');
const fences = readFences('from-motion.md', manual);
const importsFor = carryImports();
const samples = fences
  .filter(({ language }) => language === 'jsx')
  .map((fence) => [...importsFor(fence), fence.code].join('\n'));

/** A component's two samples: Motion's, then ours. */
function samplesOf(name) {
  const pair = samples.filter((code) => new RegExp(`export \\w+ ${name}\\b`).test(code));
  expect(pair.map((code) => code.includes('<motion.'))).toEqual([true, false]);
  return pair;
}

/** Runs in the page: time stands still for scripts and animations alike, until `seek` moves it. */
function stopTime() {
  // So far ahead that what Motion starts at this time does not begin by itself.
  const start = performance.now() + 60_000;
  let now = start;
  performance.now = () => now;

  const timers = new Map();
  let lastId = 0;
  window.setTimeout = (run, wait = 0) => timers.set(++lastId, { run, due: now + wait }) && lastId;
  window.clearTimeout = (id) => timers.delete(id);

  const isPlay = ({ effect }) => effect.getTiming().duration > 10;
  const plays = () => document.getAnimations().filter(isPlay);
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...args) {
    const animation = animate.apply(this, args);
    if (isPlay(animation)) animation.startTime = now;
    return animation;
  };

  // Counts frames, since `t.until` would never time out.
  window.startsWithin = async (frames) => {
    for (let frame = 0; frame < frames && !plays().length; frame++) await t.frames(1);
    return plays().length > 0;
  };

  const startTimes = new WeakMap();
  window.seek = async (time) => {
    now = start + time;
    for (const [id, { run, due }] of [...timers]) if (due <= now && timers.delete(id)) run();
    await t.frames(1);
    for (const play of plays()) {
      if (play.startTime !== null) startTimes.set(play, play.startTime);
      play.pause();
      play.currentTime = now - startTimes.get(play);
    }
  };
}

const CSS = `
  #app { margin: 1000px 100px 1500px }
  h2, ul { margin: 0; height: 100px }
  /* Taller than the screen, where the ranges differ most. */
  figure { margin: 0; height: 700px }`;

async function open(page, code, { name, isTimed } = {}) {
  const mount = name
    ? `import { createRoot } from 'react-dom/client';
       import { flushSync } from 'react-dom';
       flushSync(() => createRoot(t.$('#app')).render(<${name} names={['a', 'b', 'c']} />));`
    : '';
  const app = await bundle(code + mount, { define: { 'process.env.NODE_ENV': '"production"' } });
  const scripts = isTimed ? [`(${stopTime})()`] : [];
  await page.open('<div id="app"></div>', { css: CSS, scripts, script: app, core: false });
}

/** Runs in the page: each match's opacity in %, and its box in px, at each of some times. */
async function film(selector, times) {
  await t.scrollTo('#app');
  if (!(await startsWithin(120))) throw new Error('It never started.');
  await t.frames();
  const frames = [];
  for (const time of times) {
    await seek(time);
    frames.push(
      t.$$(selector).flatMap((element) => {
        const { x, y, width } = element.getBoundingClientRect();
        return [100 * t.opacity(element), x, y, width];
      }),
    );
  }
  return frames;
}

const every = (step, end) => Array.from({ length: end / step + 1 }, (_, index) => index * step);

/** The frames differ by less than 1% of opacity or 1 px, and are not all alike. */
function expectAlike(theirs, ours) {
  expect(new Set(theirs.map(String)).size).toBeGreaterThan(3);
  const near = (value) => expect.toSatisfy((own) => Math.abs(own - value) < 1, `near ${value}`);
  expect(ours).toEqual(theirs.map((frame) => frame.map(near)));
}

for (const [name, selector, times] of [
  ['Title', 'h2', every(40, 560)],
  ['List', 'li', every(75, 1050)],
]) {
  test(`${name} plays as Motion’s does, frame by frame`, async ({ page }) => {
    const films = [];
    for (const code of samplesOf(name)) {
      await open(page, code, { name, isTimed: true });
      films.push(await page.evaluate(film, selector, times));
    }
    expectAlike(...films);
  });
}

test('offset is Motion’s margin, measured without the pose', async ({ page }) => {
  const [theirs, ours] = samplesOf('Title');
  // The title's top reaches the screen at 400. Its pose has it 40 px lower, and 5 more by its scale.
  for (const [code, line] of [
    [theirs, 545],
    [ours, 500],
  ]) {
    await open(page, code, { name: 'Title', isTimed: true });
    await page.evaluate((top) => t.scroll(top), line - 3);
    expect(await page.evaluate(() => startsWithin(5))).toBe(false);
    await page.evaluate((top) => t.scroll(top), line + 3);
    expect(await page.evaluate(() => startsWithin(120))).toBe(true);
  }
});

test('the Vue sample plays as Motion’s does', async ({ page }) => {
  const { code } = fences.find(({ language }) => language === 'vue');
  const { content } = compileScript(parse(code).descriptor, {
    id: 'title',
    inlineTemplate: true,
    genDefaultAs: 'Title',
  });
  // Motion's React build stands in for the Vue libraries, which are not installed.
  const theirs = `import { motion } from 'motion/react';
    const Title = () => <motion.h2 initial={{ opacity: 0, y: 40 }} whileInView={{ opacity: 1, y: 0 }}
      transition={{ duration: 0.5, ease: 'easeOut' }}>Hello</motion.h2>;`;
  await open(page, theirs, { name: 'Title', isTimed: true });
  const expected = await page.evaluate(film, 'h2', every(50, 500));
  await open(page, `${content}; import { createApp } from 'vue'; createApp(Title).mount('#app');`, {
    isTimed: true,
  });
  expectAlike(expected, await page.evaluate(film, 'h2', every(50, 500)));
});

const OFFSET = "{ target: ref, offset: ['start end', 'end start'] }";
const tabled = [...manual.matchAll(/^\| (?:No `target`|`(\[.*\])`) +\| `('[\w-]+')` +\|$/gm)];

test('Photo follows the scroll as Motion’s does, with each range of the table', async ({
  page,
}) => {
  expect(tabled).toHaveLength(3);
  const [theirs, ours] = samplesOf('Photo');
  const variants = tabled.map(([, offset, range]) => [
    theirs.replace(OFFSET, offset ? `{ target: ref, offset: ${offset} }` : ''),
    ours.replace("'cover'", range),
  ]);
  for (const pair of [[theirs, ours], ...variants]) {
    const films = [];
    for (const code of pair) {
      await open(page, code, { name: 'Photo' });
      const frames = await page.evaluate(
        async (tops) => {
          const shifts = [];
          for (const top of tops) {
            await t.scroll(top);
            await t.frames(1);
            shifts.push([
              t.$('figure').getBoundingClientRect().y - t.$('#app').getBoundingClientRect().y,
            ]);
          }
          return shifts;
        },
        every(200, 1200).map((top) => top + 450),
      );
      films.push(frames);
    }
    expectAlike(...films);
  }
});
