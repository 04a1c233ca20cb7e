import { openFilmed, type SceneOptions } from '../cases/kit';
import { bundle, type Page } from '../harness';

const scriptOf = (entry: string): Promise<string> =>
  bundle(`import * as core from '@sightline/core${entry}'; window.Sightline = core;`);

const scripts = {
  mini: await scriptOf('/mini'),
  lite: await scriptOf('/lite'),
  default: await scriptOf(''),
};

type Entry = keyof typeof scripts;

/** The default entry differs from `./lite` only in what runs the machine. */
export const ENGINES: Entry[] = ['mini', 'lite'];
export const ENTRIES: Entry[] = [...ENGINES, 'default'];

/** `openFilmed`, with one entry as `Sightline`. */
export const openOn = (entry: Entry, page: Page, body: string, options: SceneOptions = {}) =>
  openFilmed(page, body, {
    ...options,
    core: false,
    scripts: [scripts[entry], ...(options.scripts ?? [])],
  });
