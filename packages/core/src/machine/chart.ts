import { setup } from 'xstate';
import * as guards from './guards';
import type { Facts, Guard, LifecycleAction, LifecycleEvent, Perform } from './types';

interface Context {
  /** Carries out the machine's actions on one element. */
  perform?: Perform | undefined;
}

const delegate =
  (action: LifecycleAction) =>
  ({ context }: { context: Context }): void =>
    context.perform?.(action);

const ask =
  (guard: Guard) =>
  ({ event }: { event: Facts }): boolean =>
    !!guard(event);

function createChart() {
  const skip = { target: 'shown', actions: ['start', 'finish'] } as const;
  const reveal = [
    { guard: 'exempt', ...skip },
    { target: 'animating', actions: 'start' },
  ] as const;
  const finish = { target: 'shown', actions: 'finish' } as const;
  const hide = { target: 'hidden', actions: ['conceal', 'reset'] } as const;
  const undo = {
    LEAVE: { guard: 'exits', target: 'resetting' },
    GONE: { guard: 'repeats', ...hide },
    RESET: { guard: 'mayMove', ...hide },
  } as const;

  return setup({
    types: {} as { context: Context; input: Context | undefined; events: LifecycleEvent },
    guards: {
      exempt: ask(guards.exempt),
      mayMove: ask(guards.mayMove),
      staysVisible: ask(guards.staysVisible),
      mayHide: ask(guards.mayHide),
      repeats: ask(guards.repeats),
      exits: ask(guards.exits),
    },
    actions: {
      conceal: delegate('conceal'),
      play: delegate('play'),
      rewind: delegate('rewind'),
      release: delegate('release'),
      start: delegate('start'),
      finish: delegate('finish'),
      reset: delegate('reset'),
    },
  }).createMachine({
    id: 'reveal',
    context: ({ input }) => ({ ...input }),
    initial: 'hidden',
    states: {
      // Nothing is concealed on entry: ARM first decides whether it may be.
      hidden: {
        on: {
          ARM: [{ guard: 'staysVisible', target: 'bypassed' }, { actions: 'conceal' }],
          ENTER: reveal,
          SHOW: reveal,
          DESTROY: 'bypassed',
        },
      },
      animating: {
        entry: 'play',
        on: { FINISH: finish, ARM: { guard: 'exempt', ...finish }, ...undo, DESTROY: 'shown' },
      },
      shown: {
        entry: 'release',
        on: undo,
      },
      resetting: {
        entry: 'rewind',
        on: {
          FINISH: hide,
          GONE: hide,
          RESET: hide,
          ENTER: reveal,
          SHOW: reveal,
          ARM: { guard: 'exempt', target: 'bypassed' },
          DESTROY: 'bypassed',
        },
      },
      // Visible but not yet reached, so its callbacks are still to come.
      bypassed: {
        entry: 'release',
        on: {
          ENTER: skip,
          SHOW: skip,
          ARM: { guard: 'mayHide', target: 'hidden', actions: 'conceal' },
          RESET: undo.RESET,
        },
      },
    },
  });
}

/** The lifecycle of one revealed element. Events carry the facts that the guards ask about. */
export const revealMachine = /* @__PURE__ */ createChart();
