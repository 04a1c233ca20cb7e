import { guards } from './guards';
import { table } from './table.generated';
import type { StartLifecycle } from './types';

/** Runs the machine from the table that the build makes of it, with no XState. */
export const startLookup: StartLifecycle = (initial, perform) => {
  let state = initial;
  return {
    send(event) {
      const [, target = state, ...actions] =
        table[state][event.type]?.find(([guard]) => !guard || guards[guard]({ event })) ?? [];
      state = target;
      for (const action of actions) perform(action);
      return state;
    },
    stop() {},
  };
};
