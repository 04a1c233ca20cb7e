import { type ActorOptions, createActor } from 'xstate';
import { revealMachine } from './chart';
import type { StartLifecycle } from './types';

export type Inspect = ActorOptions<typeof revealMachine>['inspect'];

/** Runs the machine as a real XState actor. */
export const startActor: StartLifecycle = (state, perform, { inspect }, id) => {
  const context = { perform };
  const actor = createActor(revealMachine, {
    id,
    input: context,
    inspect: inspect as Inspect,
    ...(state !== 'hidden' && { snapshot: revealMachine.resolveState({ value: state, context }) }),
  }).start();
  return {
    send(event) {
      actor.send(event);
      return actor.getSnapshot().value;
    },
    stop: () => actor.stop(),
  };
};
