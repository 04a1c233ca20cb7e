import { bundle, type DocumentOptions, type Page } from '../harness';

const scripts = [
  await bundle(`import * as core from '@sightline/core';
    import { curtain } from '@sightline/core/curtain';
    Object.assign(window, { Sightline: core, curtain });`),
  `(${helpers})()`,
];

/** Runs in the page. */
function helpers() {
  window.panelOf = (host) => t.$(host).querySelector('sightline-curtain')?.lastChild;
  window.colorOf = async (host) =>
    getComputedStyle(await t.until(() => panelOf(host))).backgroundColor;
  /** Scrolls to a target once it waits: one on screen at the start would just show. */
  window.approach = async (...args) => {
    await t.frames();
    await t.scrollTo(...args);
  };
  /** A canvas with a screenshot on it. */
  window.draw = async (shot) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${shot}` });
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height);
    const context = canvas.getContext('2d', { willReadFrequently: true });
    context.drawImage(image, 0, 0);
    return context;
  };
  /** A PNG of upright stripes, each a colour and a width out of 100. */
  window.stripes = (...parts) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 100, height: 50 });
    const context = canvas.getContext('2d');
    let left = 0;
    for (const [color, width] of parts) {
      context.fillStyle = color;
      context.fillRect(left, 0, width, 50);
      left += width;
    }
    return canvas.toDataURL();
  };
}

export const blue =
  '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><rect width="200" height="100" fill="#00c"/></svg>';

const css = `main{margin:1000px 0;columns:200px 3;column-gap:0;width:600px}
  figure{margin:0;break-inside:avoid;background:#fff} img{display:block;width:200px;height:100px}
  figcaption{height:20px}`;

export const figure = (id: string, image = 'src="/blue.svg"', more = '') =>
  `<figure id="${id}" ${more}><img ${image} alt=""><figcaption>Caption</figcaption></figure>`;

export function open(page: Page, items: string, options: DocumentOptions = {}) {
  page.serve('/blue.svg', blue);
  return page.open(`<main>${items}</main>`, {
    ...options,
    css: css + (options.css ?? ''),
    scripts,
    core: false,
  });
}

/** Stops every animation at a share of 20 s. */
export const freeze = (page: Page, share: number) =>
  page.evaluate(async (share) => {
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = share * 20_000;
    }
    await t.frames();
  }, share);

export const shoot = async (page: Page) => Buffer.from(await page.screenshot()).toString('base64');

/** What is painted at each point, as a word. */
export async function painted(page: Page, points: number[][]) {
  return page.evaluate(
    async (shot, points) => {
      const context = await draw(shot);
      return points.map(([x, y]) => {
        const [red, green, blue] = context.getImageData(x, y, 1, 1).data;
        if (green > 200) return 'page';
        return red > 200 ? 'panel' : blue > 195 ? 'image' : blue > 90 ? 'shaded' : 'other';
      });
    },
    await shoot(page),
    points,
  );
}
