import type { Guard } from './types';

export const exempt: Guard = (facts) => facts.exempt;

export const mayMove: Guard = (facts) => !facts.exempt;

export const staysVisible: Guard = (facts) => facts.exempt || facts.seen;

export const mayHide: Guard = (facts) => !staysVisible(facts);

export const repeats: Guard = (facts) =>
  facts.once === false && !facts.exempt && (facts.reset !== 'before' || facts.ahead);

export const exits: Guard = (facts) => facts.exit && repeats(facts);
