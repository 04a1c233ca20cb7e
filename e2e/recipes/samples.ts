import { readFileSync } from 'node:fs';

/** The code blocks of one language on a page of the manual, from a heading on. */
export function samplesOf(page: string, language: string, heading = ''): string[] {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  const start = text.indexOf(heading);
  if (start < 0) throw new Error(`${page} has no heading "${heading}"`);
  return [...text.slice(start).matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter((block) => block[1] === language)
    .map((block) => block[2]);
}
