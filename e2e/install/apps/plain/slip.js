// A bad call, in Node with the least of a DOM. The first argument says how to load the package.
import { createRequire } from 'node:module';

const load = process.argv[2] === 'require' ? createRequire(import.meta.url) : (id) => import(id);
const { inView } = await load('@sightline/core/mini');

globalThis.document = {};
inView('#slip');
