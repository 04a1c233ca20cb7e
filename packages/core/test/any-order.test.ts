import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import * as full from '../src/entries/index';
import * as lite from '../src/entries/lite';
import { settle, stage } from './stage';

const STEPS = 'in out in out finish wait wait show reset pause resume disable enable repeat'.split(
  ' ',
);
const NOTICES = ['Enter', 'Leave', 'Start', 'Finish', 'Reset'];

const runs = fc.record({
  options: fc.record({
    once: fc.boolean(),
    exit: fc.boolean(),
    reset: fc.constantFrom('any', 'before'),
    effect: fc.constantFrom('fade', false),
    threshold: fc.constantFrom(0, 0.5),
  }),
  steps: fc.array(fc.constantFrom(...STEPS), { maxLength: 40, size: 'max' }),
  /** A step that a callback takes, the first time it is called. */
  nested: fc.option(fc.tuple(fc.constantFrom(...NOTICES), fc.constantFrom(...STEPS))),
  ending: fc.constantFrom('in', 'disable', 'destroy'),
});

test.for([
  ['default', full],
  ['lite', lite],
])(
  '%s: in view, disabled or destroyed, an item ends shown with no callback doubled',
  { timeout: 60_000 },
  async ([, { reveal }]) => {
    const property = fc.asyncProperty(runs, async ({ options, steps, nested, ending }) => {
      const { element, sensor, animations, listeners, move, finish } = stage();
      const log = [];
      let pending = nested;
      const note = (name) => () => {
        log.push(name);
        if (pending?.[0] !== name) return;
        const [, step] = pending;
        pending = null;
        actions[step]();
      };
      const callbacks = Object.fromEntries(NOTICES.map((name) => [`on${name}`, note(name)]));
      const handle = reveal(element, { ...options, ...callbacks, sensor });
      const actions = {
        ...handle,
        in: () => move(true),
        out: () => move(false),
        finish,
        wait: settle,
        disable: () => handle.update({ disabled: true }),
        enable: () => handle.update({ disabled: false }),
        repeat: () => handle.update((current) => ({ ...current, once: !current.once })),
      };

      for (const step of steps) {
        const result = actions[step]();
        if (result) await result;
      }
      pending = null;
      if (ending === 'in') handle.resume();
      const before = log.length;
      actions[ending]();
      await settle();
      if (ending === 'in') finish();
      await settle();

      expect([handle.state, element.dataset.revealState]).toEqual(['shown', 'shown']);
      expect(animations.size).toBe(0);
      if (ending === 'destroy') expect(log).toHaveLength(before);
      const only = (...names) => log.filter((name) => names.includes(name)).join(' ');
      // A reset begins a new visit, so the same callback may follow one.
      expect(only('Enter', 'Leave', 'Reset')).not.toMatch(/^Leave|Enter Enter|Leave Leave/);
      expect(only('Start', 'Finish', 'Reset')).not.toMatch(
        /^Finish|Start Start|Finish Finish|Finish Start|Reset Reset|Reset Finish/,
      );
      handle.destroy();
      expect(listeners.size).toBe(0);
      element.remove();
    });
    await fc.assert(property, { seed: 20261220, numRuns: 1500 });
  },
);
