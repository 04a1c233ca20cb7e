// Plain JavaScript, so that scripts can import it on any Node.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { packagedChromium } from './packaged-chromium.mjs';

/** The program named by an environment setting, or the first of `names` on PATH. */
export function findProgram(setting, names) {
  const given = process.env[setting];
  if (given && !existsSync(given)) throw new Error(`${setting} is "${given}": no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return given || names.flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync);
}

/** The path of a Chromium that Playwright can drive. */
export async function findChromium() {
  if (process.env.CHROMIUM_PATH === 'packaged') return packagedChromium();

  const installed = findProgram('CHROMIUM_PATH', ['chromium', 'chromium-browser', 'google-chrome']);
  if (installed) return installed;

  const downloaded = (await import('playwright-core')).chromium.executablePath();
  if (existsSync(downloaded)) return downloaded;

  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  throw new Error(
    'No Chromium found. Set CHROMIUM_PATH, put chromium on PATH, or run ' +
      '`pnpm --filter e2e exec playwright-core install chromium`.',
  );
}
