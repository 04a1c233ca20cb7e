import { table } from './table.generated';
import type {
  LifecycleAction,
  LifecycleEvent,
  LifecycleState,
  Rule,
  StartLifecycle,
  Table,
} from './types';

type Nothing = [guard?: never, target?: never, ...actions: LifecycleAction[]];

/** What an event does in a state, by a table that the build makes of the machine. Often nothing. */
export const findRule = (
  rules: Table,
  state: LifecycleState,
  event: LifecycleEvent,
): Rule | Nothing => rules[state]?.[event.type]?.find(([guard]) => !guard || guard(event)) ?? [];

/** Runs the machine from its table, with no XState. */
export const startLookup: StartLifecycle = (initial, perform) => {
  let state = initial;
  return {
    send(event) {
      const [, next = state, ...actions] = findRule(table, state, event);
      state = next;
      for (const action of actions) perform(action);
      return state;
    },
    stop() {},
  };
};
