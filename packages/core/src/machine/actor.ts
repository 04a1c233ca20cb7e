import { type ActorOptions, createActor, toObserver } from 'xstate';
import { safely } from '../shared/report';
import { revealMachine } from './chart';
import type { StartLifecycle } from './types';

export type Inspect = ActorOptions<typeof revealMachine>['inspect'];

/** Runs the machine as a real XState actor. */
export const startActor: StartLifecycle = (state, perform, { inspect }, id) => {
  const context = { perform };
  const observer = inspect ? toObserver(inspect as Inspect) : undefined;
  const actor = createActor(revealMachine, {
    id,
    input: context,
    // XState lets an inspector's error escape from `send`, which would strand the item.
    inspect: observer && ((event) => safely(observer.next, event)),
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
