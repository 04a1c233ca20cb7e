import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { entranceProps } from '@sightline/core/lite';
import { bundle, type DocumentOptions, type Page } from '../harness';

const stylesheet = (name: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`@sightline/core/${name}`), 'utf8');

export const link = (page: Page, name = 'entrance.css'): string =>
  `<link rel="stylesheet" href="${page.serve(`/${name}`, stylesheet(name))}">`;

/** Each engine, as `window.Sightline`. */
export const engines = {
  lite: await bundle(`import * as core from '@sightline/core/lite'; window.Sightline = core;`),
  mini: await bundle(`import * as core from '@sightline/core/mini'; window.Sightline = core;`),
};

const CLOCK = `
  window.timed = () => document.getAnimations().filter((it) => it.timeline === document.timeline);
  window.seek = async (ms) => {
    await Promise.all(timed().map((it) => it.ready));
    for (const it of timed()) it.startTime = document.timeline.currentTime - ms;
    await t.frames();
  };`;

/** Opens a page with entrance.css. No library runs until a test calls it. `seek(ms)` sets the clock. */
export const open = (page: Page, body: string, options: DocumentOptions & { hash?: string } = {}) =>
  page.open(body, {
    core: false,
    head: link(page),
    ...options,
    scripts: [CLOCK, ...(options.scripts ?? [])],
  });

/** Long enough for a test to be in mid-play on any machine. */
export const SLOW = { duration: 100_000, easing: 'linear' };

/** The attributes that a server renders for some options. */
export function rendered(options = {}, isGroup = false): string {
  const { attributes, style } = entranceProps({ ...SLOW, initial: 'load', ...options }, isGroup);
  const declarations = Object.entries(style).map((pair) => pair.join(':'));
  return Object.entries({ ...attributes, style: declarations.join(';') })
    .map(([name, value]) => `${name}="${value}"`)
    .join(' ');
}
