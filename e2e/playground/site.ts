import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from '../harness';

const dist = fileURLToPath(new URL('../../apps/playground/dist', import.meta.url));

const files = readdirSync(dist, { recursive: true, withFileTypes: true })
  .filter((file) => file.isFile())
  .map((file) => join(file.parentPath, file.name));

/** Serves the built playground from a subfolder, which proves its addresses relative, and opens a page. */
export async function visit(page: Page, path: string): Promise<void> {
  for (const file of files) {
    const address = relative(dist, file).replaceAll(sep, '/');
    const body = readFileSync(file);
    page.serve(`/site/${address}`, body);
    page.serve(`/site/${address.replace(/index\.html$/, '')}`, body);
  }
  await page.goto(`/site/${path}`);
}
