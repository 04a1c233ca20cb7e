import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import type { Setting } from './results.ts';

const measured = [
  '@sightline/core',
  'aos',
  'sal.js',
  'scrollreveal',
  'usal',
  'motion',
  'gsap',
  'react',
  'react-intersection-observer',
];

function version(name: string): string {
  const manifest = join(import.meta.dirname, 'node_modules', name, 'package.json');
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
}

/** What the figures were measured on. */
export function environment(browser: Browser): Omit<Setting, 'limit' | 'runs'> {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const processor = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`;
  return {
    date: new Date().toISOString().slice(0, 10),
    hardware: `${processor}, ${memory}, ${type()} ${arch()}`,
    browser: `Chromium ${browser.version()}`,
    versions: Object.fromEntries(measured.map((name) => [name, version(name)])),
  };
}
