import type { Facts, GuardName } from './types';

type Guard = (args: { event: Facts }) => boolean;

const staysVisible: Guard = ({ event }) => !!(event.exempt || event.seen);

const repeats: Guard = ({ event }) =>
  event.once === false && !event.exempt && (event.reset !== 'before' || !!event.ahead);

export const guards: Record<GuardName, Guard> = {
  exempt: ({ event }) => !!event.exempt,
  mayMove: ({ event }) => !event.exempt,
  staysVisible,
  mayHide: (args) => !staysVisible(args),
  repeats,
  exits: (args) => !!args.event.exit && repeats(args),
};
