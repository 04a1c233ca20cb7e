// Records what a reader sees of a page, from its first frame on.
import type { Page } from '../harness';

/** In the page: follows the elements that match, by id, on every frame that has them on screen. */
function film(selector) {
  const takes = new Map();
  let overflow = 0;

  function shoot() {
    for (const element of document.querySelectorAll(selector)) {
      const { top, bottom, width } = element.getBoundingClientRect();
      if (!width || bottom <= 0 || top >= innerHeight) continue;
      const { opacity, transform } = getComputedStyle(element);
      const id = element.id || element.textContent.trim();
      if (!takes.has(id)) takes.set(id, []);
      takes.get(id).push({ opacity: Number(opacity), transform });
    }
    const { scrollWidth, clientWidth } = document.documentElement;
    overflow = Math.max(overflow, scrollWidth - clientWidth);
    requestAnimationFrame(shoot);
  }
  requestAnimationFrame(shoot);

  const idsWhere = (check) =>
    [...takes].flatMap(([id, frames]) => (check(frames) ? id : [])).sort();
  const isFading = ({ opacity }) => opacity > 0 && opacity < 1;
  const nextFrame = () => new Promise(requestAnimationFrame);
  // In WebKit, AOS's transition restarts for ever under an animation of the same property.
  const isEndless = (property, element) =>
    property === 'transform' && getComputedStyle(element).animationName !== 'none';
  const isPlaying = ({ playState, effect, transitionProperty }) =>
    playState === 'running' &&
    effect.target?.matches(selector) &&
    effect.getComputedTiming().endTime < Infinity &&
    !isEndless(transitionProperty, effect.target);

  window.film = {
    takes,
    /** Waits until nothing has played for a few frames. */
    async settle() {
      const deadline = performance.now() + 8000;
      for (let calm = 0; calm < 8; await nextFrame()) {
        const playing = document.getAnimations().filter(isPlaying);
        calm = playing.length ? 0 : calm + 1;
        if (playing.length && performance.now() > deadline) {
          const names = playing.map((it) => `#${it.effect.target.id} ${it.transitionProperty}`);
          throw new Error(`Still playing in ${location.pathname}: ${names}`);
        }
      }
    },
    /** Scrolls to the end of the page, slowly enough for a delayed entrance to be seen. */
    async readOn() {
      for (let top = -1; top < scrollY; await nextFrame()) {
        top = scrollY;
        scrollBy({ top: 20, behavior: 'instant' });
      }
    },
    summary: () => ({
      // AOS's slides and flips only move.
      played: idsWhere(
        (frames) => frames.some(isFading) || new Set(frames.map((it) => it.transform)).size > 2,
      ),
      blinked: idsWhere((frames) =>
        frames.some((frame, index) => frame.opacity < frames[index - 1]?.opacity - 0.05),
      ),
      hidden: [...document.querySelectorAll(selector)]
        .filter((element) => getComputedStyle(element).opacity === '0')
        .map((element) => element.id),
      overflow,
    }),
  };
}

/** A script for the head, which sets `window.film`. */
export const filmScript = (selector = '[data-aos]') => `(${film})(${JSON.stringify(selector)})`;

/** Serves something after a wait, as a slow network would. */
export const serveSlowly = (page: Page, path: string, ms: number, type: string, body: string) =>
  page.serve(path, (_, response) => {
    const headers = { 'content-type': type, 'cache-control': 'no-store' };
    setTimeout(() => response.writeHead(200, headers).end(body), ms);
  });

export const PHOTO = `<svg xmlns="http://www.w3.org/2000/svg" width="600" height="400">
  <rect width="600" height="400" fill="#9cc"/><circle cx="300" cy="200" r="110" fill="#266"/></svg>`;

/**
 * Opens pages side by side, each in a frame of the given size, so that they share their waiting.
 * They are `window.views`. A frame can also be narrower than WebKit's window.
 */
export function openSideBySide(page: Page, paths: string[], width = 390, height = 560) {
  const columns = Math.ceil(Math.sqrt(paths.length));
  const scale = Math.min(1, 780 / (columns * width));
  return page.open(
    `<main>${paths.map((path) => `<iframe src="${path}"></iframe>`).join('')}</main>`,
    {
      core: false,
      css: `body { overflow: hidden } iframe { width: ${width}px; height: ${height}px; border: 0 }
        main { position: fixed; display: grid; grid-template-columns: repeat(${columns}, auto); gap: 10px;
          transform: scale(${scale}); transform-origin: 0 0 }`,
      script: `window.views = t.$$('iframe').map((frame) => frame.contentWindow)`,
    },
  );
}
