import type { DocumentOptions, Page } from '../harness';

/** A 200 px target, 1,000 px down a 3,200 px page. In the 600 px viewport it passes from 400 to 1,200. */
export const column = '<div class="lead"></div><div id="a"></div><div class="tail"></div>';

const columnCss = '.lead{height:1000px} #a{height:200px} .tail{height:2000px}';

/** Runs in the page. `watch()` tracks an element, and keeps every call in the `calls` it returns. */
function helpers() {
  window.watch = (target, options) => {
    const calls = [];
    const note = (type) => (_, reading) => calls.push({ type, ...reading });
    const handle = Sightline.track(t.$(target), {
      onEnter: note('enter'),
      onProgress: note('progress'),
      onLeave: note('leave'),
      ...options,
    });
    return { calls, handle, now: () => calls.at(-1) };
  };
  /** Scrolls the page at a steady px/s, by the clock. */
  window.glide = async (from, to, speed) => {
    await t.scroll(from);
    let last = performance.now();
    for (let share = 0; share < 1; ) {
      await new Promise(requestAnimationFrame);
      const elapsed = performance.now() - last;
      last += elapsed;
      // A stall of the machine is a pause in the scrolling, or it could swallow the whole glide.
      if (elapsed < 100)
        share = Math.min(1, share + (elapsed * speed) / 1000 / Math.abs(to - from));
      scrollTo(0, from + (to - from) * share);
    }
    await t.frames();
  };
}

/** Opens a page that has `watch()` and `glide()`. */
export const open = (
  page: Page,
  body = column,
  options: DocumentOptions & { hash?: string } = {},
) =>
  page.open(body, {
    ...options,
    css: columnCss + (options.css ?? ''),
    scripts: [`(${helpers})()`, ...(options.scripts ?? [])],
  });
