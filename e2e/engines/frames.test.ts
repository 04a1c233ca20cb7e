import { presets } from '../../packages/core/src/reveal/effects/presets';
import { expect, test } from '../harness';
import { below, both } from './stage';

const names = Object.keys(presets);

/** Runs in the page: each box's look while it waits, at points through its play, and afterwards. */
async function film(entry, options) {
  const boxes = t.$$('p');
  const look = () =>
    boxes.map((box) => {
      const { opacity, transform, translate, filter, clipPath, pointerEvents } =
        getComputedStyle(box);
      const { x, y, width, height } = box.getBoundingClientRect();
      const style = [opacity, transform, translate, filter, clipPath, pointerEvents];
      return `${box.dataset.reveal}: ${style.join(' | ')} at ${[x, y, width, height].map((px) => px.toFixed(1))}`;
    });
  window[entry].scan(document, options);
  await t.until(() => boxes.every((box) => t.state(box) === 'hidden'));
  const frames = [look()];
  await t.scroll(1100);
  await t.until(() => boxes.every((box) => t.state(box) === 'animating'));
  const animations = boxes.flatMap((box) => box.getAnimations());
  for (const time of [0, 3000, 9000, 20_000, 29_000]) {
    for (const animation of animations) {
      animation.pause();
      animation.currentTime = time;
    }
    frames.push(look());
  }
  for (const animation of animations) animation.finish();
  await t.until(() => boxes.every((box) => t.state(box) === 'shown'));
  return [...frames, look()];
}

test.for([
  ['by default', {}, ''],
  ['with timing and a distance', { delay: 500, stagger: 200, easing: 'linear', distance: 70 }, ''],
  ['right to left', {}, 'direction:rtl'],
  ['on top of own styles', {}, 'opacity:.8;transform:rotate(2deg);filter:sepia(1)'],
])('every preset has the same frames on both engines, %s', async ([, options, style], { page }) => {
  const films = {};
  for (const entry of ['lite', 'mini']) {
    await page.open(below(names.map((name) => `<p data-reveal="${name}"></p>`).join('')), {
      core: false,
      scripts: [both],
      css: `p{height:12px;margin:0;background:teal;${style}}`,
    });
    films[entry] = await page.evaluate(film, entry, { duration: 30_000, ...options });
  }
  expect(films.mini).toEqual(films.lite);
  // Each is seen to change from frame to frame, or two stills would agree too.
  for (const [index, name] of names.entries()) {
    expect(new Set(films.mini.map((frame) => frame[index])).size, name).toBeGreaterThan(4);
  }
});
