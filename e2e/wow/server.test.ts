import { createRequire } from 'node:module';
import WOW from '@sightline/core/wow';
import { expect, test } from 'vitest';

const required = createRequire(import.meta.url)('@sightline/core/wow');

test.for([WOW, required.WOW])('on a server, it does nothing (%#)', (Class) => {
  const before = Object.keys(globalThis);
  const wow = new Class({ scrollContainer: 'main', mobile: false });
  expect([wow.init(), wow.sync(), wow.stop()]).toEqual([undefined, undefined, undefined]);
  expect(Object.keys(globalThis)).toEqual(before);
  expect(globalThis).not.toHaveProperty('WOW');
});
