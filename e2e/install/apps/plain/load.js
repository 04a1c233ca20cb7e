// Loads each entry named on the command line as ESM and as CommonJS, with no DOM.
import { deepEqual, ok } from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

for (const entry of process.argv.slice(2)) {
  const names = Object.keys(await import(entry));
  ok(names.length, `${entry} exports nothing`);
  deepEqual(Object.keys(require(entry)).sort(), names.sort(), `${entry} differs by format`);
}
