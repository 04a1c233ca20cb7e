import * as fc from 'fast-check';

const pick = fc.constantFrom;
/** A place in a list, or along a scroll range. */
const share = fc.nat(20).map((step) => step / 20);

/** One of the values, or half of the time none. */
const maybe = <Value>(...values: Value[]) => fc.oneof(pick(undefined), pick(...values));

const options = fc.record({
  effect: maybe('fade', 'fade-left', 'zoom-in', 'slide-up', 'flip-down', 'wipe', 'blur'),
  threshold: maybe(0.2, 0.6, 1),
  offset: maybe(40, 120),
  once: maybe(false),
  exit: maybe(true),
  reset: maybe('before'),
  stagger: maybe(2),
  initial: maybe('show', 'animate'),
});

const run = fc.record({
  count: pick(1, 4, 12, 40, 180),
  size: pick(30, 100, 260, 900),
  container: pick('flow', 'grid', 'scroller', 'row', 'nested', 'screens', 'snap', 'track'),
  ownStyle: pick('', 'opacity:.7', 'transform:translateX(3px)', 'transition:opacity 1s'),
  options,
});

const action = fc.record({
  type: pick(
    'scroll',
    'scroll',
    'jump',
    'jump',
    'resize',
    'insert',
    'move',
    'remove',
    'toggle',
    'grow',
    'shift',
    'morph',
  ),
  at: share,
  amount: share,
  frames: pick(0, 1, 3),
});

/** A page of runs of items, and what then happens to it. */
export const plans = fc.record({
  runs: fc.array(run, { minLength: 2, maxLength: 5 }),
  actions: fc.array(action, { minLength: 6, maxLength: 14 }),
});

export type Plan = typeof plans extends fc.Arbitrary<infer Value> ? Value : never;

/** A plan with only the options that `./mini` has. */
export const withoutExits = (plan: Plan): Plan => ({
  ...plan,
  runs: plan.runs.map(({ options: { exit, reset, ...options }, ...run }) => ({
    ...run,
    options: options as (typeof plan.runs)[number]['options'],
  })),
});
