import { table } from './table.generated';
import type {
  LifecycleAction,
  LifecycleEvent,
  LifecycleState,
  StartLifecycle,
  Table,
} from './types';

/** What an event does in a state, by a table that the build makes of the machine. */
export function transition(
  rules: Table,
  state: LifecycleState,
  event: LifecycleEvent,
): [next: LifecycleState, actions: LifecycleAction[]] {
  const [, next = state, ...actions] =
    rules[state]?.[event.type]?.find(([guard]) => !guard || guard(event)) ?? [];
  return [next, actions];
}

/** Runs the machine from its table, with no XState. */
export const startLookup: StartLifecycle = (initial, perform) => {
  let state = initial;
  return {
    send(event) {
      const [next, actions] = transition(table, state, event);
      state = next;
      for (const action of actions) perform(action);
      return state;
    },
    stop() {},
  };
};
