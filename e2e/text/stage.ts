import { bundle, type DocumentOptions, engine, type Page } from '../harness';

const scripts = [
  await bundle(`import * as core from '@sightline/core';
    import { count, text } from '@sightline/core/text';
    Object.assign(window, { Sightline: core, count, text });`),
  `(${helpers})()`,
];

/** A share of a play at which it is still running, and looks as on its last frame. */
export const LAST_FRAME = 0.999999;

/** Runs in the page. */
function helpers() {
  /** Starts an effect and pauses it. `seek` then goes to a share of its length. */
  window.begin = async (target, effect, options = {}) => {
    const plays = [];
    const watched = {
      ...effect,
      play(...args) {
        plays.push(effect.play(...args));
        return plays.at(-1);
      },
    };
    const handle = Sightline.reveal(target, { effect: watched, initial: 'animate', ...options });
    const total = typeof target === 'string' ? t.$$(target).length : 1;
    await t.until(() => plays.length === total);
    handle.pause();
    const seek = (share) => {
      for (const animation of plays.flat()) {
        animation.currentTime = animation.effect.getComputedTiming().endTime * share;
      }
      return t.frames();
    };
    const finish = async () => {
      await seek(0.9999);
      handle.resume();
      await t.until(() => handle.state === 'shown');
    };
    return { handle, seek, finish };
  };

  /** The moving parts of a text effect, in the order of their turns. */
  window.partsOf = (selector) =>
    [
      ...(document.querySelector(`${selector} > [aria-hidden]`)?.shadowRoot.firstChild?.children ??
        []),
    ].map((part) => part.firstChild);
  /** The layers that draw a part's pieces. Each stands between its neighbours' text, hidden. */
  window.glyphsOf = (part) =>
    [...part.querySelectorAll('*')].filter(
      (layer) => layer.previousSibling?.style.visibility === 'hidden',
    );
  window.textsOf = (selector) =>
    partsOf(selector).map((part) =>
      glyphsOf(part)
        .map((glyphs) => glyphs.textContent.replace('\xa0', ' '))
        .join('')
        .trim(),
    );
  window.counterOf = (selector) =>
    document.querySelector(`${selector} sightline-text > sightline-text`)?.shadowRoot.firstChild;
  /** The counter's number or, where there is no counter, the element's own text. */
  window.shownIn = (selector) => (counterOf(selector) ?? t.$(selector)).textContent;

  /** Every box of an element's text. */
  window.layoutOf = (selector) => {
    const walker = document.createTreeWalker(t.$(selector), NodeFilter.SHOW_TEXT);
    const range = new Range();
    const boxes = [t.$(selector).getBoundingClientRect()];
    while (walker.nextNode()) {
      range.selectNodeContents(walker.currentNode);
      boxes.push(...range.getClientRects());
    }
    return JSON.stringify(boxes);
  };
}

export const open = (page: Page, body: string, options: DocumentOptions = {}) =>
  page.open(body, { ...options, scripts, core: false });

export const shoot = async (page: Page) => Buffer.from(await page.screenshot()).toString('base64');

/**
 * For each element: how many pixels have ink in the first picture, how many in the second, how many
 * have visibly changed, and how many in either have nothing like them within one pixel in the other.
 */
export function compare(page: Page, first: string, second: string, selector: string) {
  return page.evaluate(
    async (shots, selector) => {
      const [a, b] = await Promise.all(
        shots.map(async (shot) => {
          const image = Object.assign(new Image(), { src: `data:image/png;base64,${shot}` });
          await image.decode();
          const canvas = new OffscreenCanvas(image.width, image.height);
          const context = canvas.getContext('2d', { willReadFrequently: true });
          context.drawImage(image, 0, 0);
          return context.getImageData(0, 0, image.width, image.height);
        }),
      );
      const near = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => (y * a.width + x) * 4));
      const hasInk = ({ data }, at) => Math.min(data[at], data[at + 1], data[at + 2]) < 200;
      const isStray = (one, other, at) =>
        [at, at + 1, at + 2].some((channel) => {
          const around = near.map((step) => other.data[channel + step]);
          const value = one.data[channel];
          return value < Math.min(...around) - 90 || value > Math.max(...around) + 90;
        });
      return t.$$(selector).map((element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const found = { id: element.id, first: 0, second: 0, stray: 0, changed: 0 };
        for (let y = Math.ceil(top); y < bottom; y++) {
          for (let x = Math.ceil(left); x < right; x++) {
            const at = (y * a.width + x) * 4;
            const inks = [hasInk(a, at), hasInk(b, at)];
            found.first += inks[0];
            found.second += inks[1];
            const change = Math.max(
              ...[at, at + 1, at + 2].map((i) => Math.abs(a.data[i] - b.data[i])),
            );
            found.changed += change > 32;
            if (inks.includes(true)) found.stray += isStray(a, b, at) || isStray(b, a, at);
          }
        }
        return found;
      });
    },
    [first, second],
    selector,
  );
}

/** The ids of the elements whose ink is not where it was, or has other colours. */
export async function unlike(page: Page, first: string, second: string, selector: string) {
  const compared = await compare(page, first, second, selector);
  return compared.flatMap((found) => (found.first && looksAlike(found) ? [] : found.id));
}

/**
 * The shares of the ink that may differ. Chromium can set a glyph a quarter of a pixel aside. WebKit
 * tells where text is only in whole pixels, so there any edge may change.
 */
const ALLOWED =
  engine === 'webkit' ? { changed: Infinity, stray: 0.04 } : { changed: 0.15, stray: 0.005 };

export const looksAlike = ({
  first,
  changed,
  stray,
}: Record<'first' | 'changed' | 'stray', number>) =>
  changed <= first * ALLOWED.changed && stray <= first * ALLOWED.stray;
