import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '../harness';

/** Each face's family, and its file in a package of @fontsource. */
const FACES = [
  ['Inter', 'inter', 'latin-400-normal'],
  ['Inter', 'inter', 'latin-700-normal'],
  ['Playfair', 'playfair-display', 'latin-400-normal'],
  ['Playfair', 'playfair-display', 'latin-400-italic'],
  ['Arabic', 'noto-sans-arabic', 'arabic-400-normal'],
  ['Hebrew', 'noto-sans-hebrew', 'hebrew-400-normal'],
  ['Devanagari', 'noto-sans-devanagari', 'devanagari-400-normal'],
  ['Thai', 'noto-sans-thai', 'thai-400-normal'],
];

export const fontFile = (name: string, face: string): Uint8Array =>
  readFileSync(
    createRequire(import.meta.url).resolve(`@fontsource/${name}/files/${name}-${face}.woff2`),
  );

/** Serves the web fonts, and returns their rules. */
export const serveFonts = (page: Page): string =>
  FACES.map(([family, name, face]) => {
    const [, weight, style] = face.split('-');
    const url = page.serve(`/${name}-${face}.woff2`, fontFile(name, face));
    return `@font-face{font-family:${family};font-weight:${weight};font-style:${style};src:url(${url})}`;
  }).join('');

export const loadFonts = (page: Page) =>
  page.evaluate(async () => {
    await Promise.all([...document.fonts].map((face) => face.load()));
    await t.frames();
  });
