import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle } from '../harness';

/** A script-tag build, as text. */
export const tag = (name: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`@sightline/core/${name}.global.js`), 'utf8');

/** Both engines and the add-ons in one bundle, as the globals `mini`, `lite`, `text`, `count` and `explain`. */
export const both = await bundle(`
  import { explain } from '@sightline/core/debug';
  import * as lite from '@sightline/core/lite';
  import * as mini from '@sightline/core/mini';
  import { count, text } from '@sightline/core/text';
  Object.assign(window, { mini, lite, text, count, explain });`);

export const below = (markup: string): string =>
  `<div style="height:1200px"></div>${markup}<div style="height:1200px"></div>`;
