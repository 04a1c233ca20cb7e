import type { Page } from 'playwright-core';
import type { Trial } from './libraries.ts';
import { type Frame, type Scene, watch } from './stage.ts';

/** What went wrong, in a word or two, or nothing for a pass. `'lacking'` prints as a bare No. */
export type Fault = string | undefined;

export interface Probe extends Scene {
  title: string;
  /** `item` is the library's markup for one element. */
  run(page: Page, item: string): Promise<Fault>;
}

const most = (values: number[]): number => Math.round(Math.max(0, ...values.map(Math.abs)));
const travel = (frames: Frame[]): number => most(frames.flatMap(({ x, y }) => [x, y]));
const hidden = (frames: Frame[]): Fault =>
  (frames.at(-1)?.opacity ?? 0) < 0.99 ? 'hidden' : undefined;

/** It must start transparent, be seen part-way, and end opaque. */
function noFade(frames: Frame[]): Fault {
  const partWay = frames.some(({ opacity }) => opacity > 0 && opacity < 1);
  return hidden(frames) ?? (frames[0]?.opacity === 0 && partWay ? undefined : 'no fade');
}

const fadesIn = async (page: Page): Promise<Fault> => noFade(await watch(page, 'scroll'));

/** Every set-up must pass this, or its other results mean nothing. */
export const control: Probe = {
  title: 'Fades up on an ordinary page',
  async run(page) {
    const frames = await watch(page, 'scroll');
    return noFade(frames) ?? (travel(frames) > 5 ? undefined : 'no movement');
  },
};

export const trials: Record<Trial, Probe> = {
  script: {
    title: 'Shows content if the script fails to load',
    script: 'missing',
    run: async (page) => hidden(await watch(page, 'scroll')),
  },
  first: {
    title: 'Plays the first screen before its script arrives',
    css: '#above { display: none; }',
    script: 'held',
    async run(page) {
      const opacities = (): Promise<number[]> => page.evaluate('opacities.splice(0)');
      const before = await opacities();
      if ((before.at(-1) ?? 0) < 0.99) return 'hidden';
      if (!before.some((opacity) => opacity > 0.05 && opacity < 0.95)) return 'still';
      await page.addScriptTag({ url: '/setup.js' });
      await watch(page);
      return (await opacities()).some((opacity) => opacity < 0.99) ? 'blinks' : undefined;
    },
  },
  shift: {
    title: 'Plays after a layout shift',
    async run(page) {
      await page.evaluate(() => {
        document.querySelector('#above')?.setAttribute('style', 'height: 900px');
        dispatchEvent(new Event('shifted'));
      });
      await watch(page);
      return fadesIn(page);
    },
  },
  scroller: {
    title: 'Plays in an inner scroller',
    css: '#scroller { height: 100vh; overflow: auto; }',
    around: (content) => `<div id="scroller">${content}</div>`,
    run: fadesIn,
  },
  added: {
    title: 'Plays content added later',
    item: 'absent',
    async run(page, item) {
      await page.evaluate((item) => {
        document.querySelector('#slot')?.insertAdjacentHTML('beforeend', item);
        dispatchEvent(new Event('added'));
      }, item);
      await watch(page);
      return fadesIn(page);
    },
  },
  slide: {
    title: 'Slides a full-width block without widening the page',
    item: 'slide',
    async run(page) {
      const frames = await watch(page, 'scroll');
      const wider = most(frames.map(({ overflow }) => overflow));
      const fault = noFade(frames) ?? (travel(frames) < 50 ? 'only fades' : undefined);
      return fault ?? (wider ? 'wider' : undefined);
    },
  },
  own: {
    title: "Keeps the element's own transform and hover",
    css: '.item { transform: scale(0.9); } .item:hover { transform: scale(0.95); }',
    async run(page) {
      const scaled = (frames: Frame[], scale: number): boolean =>
        frames.at(-1)?.transform === `matrix(${scale}, 0, 0, ${scale}, 0, 0)`;
      const played = await watch(page, 'scroll');
      await page.mouse.move(400, 300);
      const hovered = await watch(page);
      if (!scaled(played, 0.9)) return 'both lost';
      return noFade(played) ?? (scaled(hovered, 0.95) ? undefined : 'hover lost');
    },
  },
  reduced: {
    title: 'Holds still under reduced motion',
    reducedMotion: 'reduce',
    async run(page) {
      const frames = await watch(page, 'scroll');
      const seen = frames.filter(({ opacity }) => opacity > 0.02);
      // One start pose and then a jump to its place is not movement.
      const places = new Set(seen.map(({ y }) => Math.round(y)));
      return hidden(frames) ?? (places.size > 2 ? 'moves' : undefined);
    },
  },
  print: {
    title: 'Prints what was not scrolled to',
    async run(page) {
      await page.emulateMedia({ media: 'print' });
      return hidden(await watch(page));
    },
  },
  spring: {
    title: 'Has a spring built in',
    async run(page) {
      const frames = await watch(page, 'scroll');
      const sides = frames.filter(({ y }) => Math.abs(y) > 0.2).map(({ y }) => Math.sign(y));
      const swings = sides.filter((side, index) => index && side !== sides[index - 1]).length;
      return hidden(frames) ?? (swings < 2 ? 'lacking' : undefined);
    },
  },
  pin: {
    title: 'Pins a section by itself',
    async run(page) {
      const topAt = async (top: number): Promise<number> => {
        await page.evaluate((top) => scrollTo(0, top), top);
        await watch(page);
        return page.locator('.item').evaluate((item) => item.getBoundingClientRect().top);
      };
      return Math.abs((await topAt(2050)) - (await topAt(2150))) < 1 ? undefined : 'lacking';
    },
  },
};
