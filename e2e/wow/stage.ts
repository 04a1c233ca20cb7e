import { read } from '../aos/stage';
import type { DocumentOptions, Page } from '../harness';

export const scripts = {
  real: read('wow.js/dist/wow.js'),
  ours: read('@sightline/core/wow.global.js'),
};

export type Library = keyof typeof scripts;

export const animate3 = read('animate3/animate.min.css');
export const animate4 = read('animate.css/animate.min.css');

/** In the page: keeps the `wow` events in `heard`, and each animation that had time to be seen in `plays`. */
function listen() {
  window.heard = [];
  window.called = [];
  window.plays = [];
  window.played = () => plays.map(({ id }) => id).sort();
  document.addEventListener('wow', ({ target }) => heard.push(target.id), true);
  window.bubbled = 0;
  document.addEventListener('wow', () => bubbled++);
  const seen = new WeakSet();
  function look() {
    for (const animation of document.getAnimations()) {
      const { animationName: name, playState, effect } = animation;
      if (!name || playState !== 'running' || seen.has(animation)) continue;
      const { visibility } = getComputedStyle(effect.target);
      const { duration, delay, iterations } = effect.getTiming();
      if (visibility !== 'visible' || !duration || !heard.includes(effect.target.id)) continue;
      // WebKit runs the last millisecond of an animation that was put at its end.
      if (animation.currentTime > effect.getComputedTiming().endTime - 2) continue;
      seen.add(animation);
      plays.push({ id: effect.target.id, name, duration, delay, iterations: String(iterations) });
    }
    requestAnimationFrame(look);
  }
  look();
  window.isShown = (target) =>
    getComputedStyle(t.$(target)).visibility === 'visible' && t.opacity(target) > 0.999;
}

export const listenScript = `(${listen})()`;

/** Opens a page 4,000 px tall with Animate.css 3, and starts `window.wow` at the end of its body. */
export function open(
  page: Page,
  library: Library,
  body: string,
  { init = {}, css = '', scripts: before = [], ...rest }: DocumentOptions & { init?: object } = {},
): Promise<void> {
  return page.open(body, {
    core: false,
    css: `${animate3} body { position: relative; height: 4000px } .wow { visibility: hidden }
      .box { position: absolute; left: 300px; width: 200px; height: 100px; background: teal } ${css}`,
    scripts: [listenScript, ...before, scripts[library]],
    script: `window.wow = new WOW({ callback: (box) => called.push(box.id), ...${JSON.stringify(init)} });
      wow.init()`,
    ...rest,
  });
}

/** A 200 × 100 box, `top` px down the page. */
export const box = (id: string, top: number, classes = 'wow fadeInUp', attributes = '') =>
  `<div id="${id}" class="box ${classes}" style="top: ${top}px" ${attributes}>${id}</div>`;
