/** A 200 x 100 box whose top is 1,000 px down a long page. */
export const BOX = '<div id="a" class="box">Box</div>';
export const CSS = `body { padding: 1000px 0 2000px }
  .box { width: 200px; height: 100px; margin: 0 auto; background: teal }`;

/** Opens the box page and reveals `#a` as `window.handle`. */
export async function openBox(page, options = {}, { body = BOX, css = '' } = {}) {
  await page.open(body, { css: CSS + css });
  await page.evaluate(async (options) => {
    window.handle = Sightline.reveal('#a', { duration: 60, ...options });
    await t.frames(3);
  }, options);
}

/** Scrolls, lets the verdict arrive, and returns the state of `#a`. */
export const stateAt = (page, top) =>
  page.evaluate(async (top) => {
    await t.scroll(top);
    await t.frames(2);
    return t.state('#a');
  }, top);

export const untilState = (page, state) => page.waitFor((state) => t.state('#a') === state, state);
