// @vitest-environment node
import { createRequire } from 'node:module';
import { expect, test, vi } from 'vitest';

const require = createRequire(import.meta.url);

test.for([
  ['import', (entry) => import(`../dist/${entry}.js`)],
  ['require', (entry) => require(`../dist/${entry}.cjs`)],
])('on a server, %s works and calls do nothing', async ([, load]) => {
  const warn = vi.spyOn(console, 'warn');
  const onEnter = vi.fn();
  for (const entry of ['index', 'lite']) {
    const { reveal, revealGroup, scan, inView } = await load(entry);
    for (const handle of [reveal('.card', { onEnter }), revealGroup(null)]) {
      for (const method of ['show', 'reset', 'pause', 'resume', 'destroy']) handle[method]();
      handle.update({ delay: 5 });
      expect(handle.state).toBe('shown');
    }
    scan().destroy();
    expect(inView(null, { onEnter, initialInView: true }).inView).toBe(true);
  }
  expect((await load('machine')).revealMachine.id).toBe('reveal');
  expect([...warn.mock.calls, ...onEnter.mock.calls]).toEqual([]);
});
