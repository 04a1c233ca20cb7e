import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle, type DocumentOptions, expect, type Page } from '../../harness';
import type { Look } from './in-page';

export {
  describe,
  engine,
  entry,
  expect,
  needs,
  needsFullEngine,
  test,
  withExit,
} from '../../harness';

const kit = await bundle(`import './cases/kit/in-page'`);

/** A script for `scripts`. */
export const meterScript = await bundle(`import './cases/kit/meter'`);

/** A script for `scripts`. */
export const filmScript = await bundle(`import './cases/kit/film'`);

/** A file of an installed package, whether or not the package exports it. */
export const vendor = (path: string): string =>
  readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8');

export const prehide = (): string =>
  readFileSync(createRequire(import.meta.url).resolve('@sightline/core/prehide.css'), 'utf8');

/** Empty space, in screens. */
export const gap = (screens = 2): string => `<div style="height:${screens * 100}vh"></div>`;

/** A 100 px block for `scan()` to find. */
export const box = (id: string, attributes = '', content = id): string =>
  `<div id="${id}" class="box" ${attributes} data-reveal>${content}</div>`;

export const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('');

/** Blocks with the ids i0, i1 and so on. */
export const boxes = (count: number, attributes = ''): string =>
  times(count, (index) => box(`i${index}`, attributes));

/** Markup with two screens of space on either side. */
export const below = (markup: string): string => gap() + markup + gap();

export interface SceneOptions extends DocumentOptions {
  /** Defaults for the `scan()` that runs unless there is a `script`. Its handle is `scanned`. */
  defaults?: object;
  hash?: string;
}

/** Adds the kit, the block style and a quick `scan()`. */
export function scene({ defaults, css = '', scripts = [], ...rest }: SceneOptions = {}) {
  const options = JSON.stringify({ duration: 40, ...defaults });
  return {
    css: `.box{height:100px;background:#036;color:#fff}${css}`,
    scripts: [kit, ...scripts],
    script: `window.scanned = Sightline.scan(document, ${options})`,
    ...rest,
  };
}

export const open = (page: Page, body: string, options?: SceneOptions): Promise<void> =>
  page.open(body, scene(options));

/** `open`, with `film` in the page. */
export const openFilmed = (page: Page, body: string, options: SceneOptions = {}): Promise<void> =>
  open(page, body, { ...options, scripts: [filmScript, ...(options.scripts ?? [])] });

/** Once the page is still: nothing on film has blinked, and each of `names` was seen to play. */
export async function expectEntrances(page: Page, names: string[]): Promise<void> {
  const { blinks, played } = await page.evaluate(async () => {
    await film.settle();
    return { blinks: film.blinks(), played: film.played() };
  });
  const missed = names.filter((name) => !played.includes(name));
  expect({ blinks, missed }).toEqual({ blinks: [], missed: [] });
}

/** A few frames on, every match is transparent and not animating. */
export async function expectUnspent(page: Page, selector: string): Promise<void> {
  const spent = await page.evaluate(async (s) => {
    await t.frames(5);
    return k.all(s).flatMap((element) => (k.look(element) === 'waiting' ? [] : [element.id]));
  }, selector);
  expect(spent, 'should still be waiting').toEqual([]);
}

const expectLook =
  (...looks: Look[]) =>
  async (page: Page, selector: string): Promise<void> => {
    const strays = await page.evaluate((s, wanted) => k.strays(s, wanted), selector, looks);
    expect(strays, `${selector} should be ${looks.join(' or ')}`).toEqual([]);
  };

/** Every match is transparent and not yet animating. */
export const expectWaiting = expectLook('waiting');
/** Every match is visible after an animation that ran to its end. */
export const expectPlayed = expectLook('played');
/** Every match is visible and has never played. */
export const expectStill = expectLook('still');
export const expectVisible = expectLook('played', 'still');

/** No match that is on screen stays transparent. */
export async function expectNoBlanks(page: Page, selector?: string): Promise<void> {
  expect(await page.evaluate((s) => k.blanks(s), selector), 'blank on screen').toEqual([]);
}

/** The element waits, and plays once it is scrolled to. */
export async function expectReveal(page: Page, selector: string): Promise<void> {
  await expectWaiting(page, selector);
  await page.evaluate((s) => t.scrollTo(k.all(s)[0] as Element), selector);
  await expectPlayed(page, selector);
}
