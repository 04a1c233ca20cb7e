/** An element is in sight once this many px of it are, both ways. Less is rounding. */
export const SLIVER = 1;

/** An observer says nothing between touching an edge and being well in, unless it has these. */
export const FIRST_STEPS = [0, 0.0001, 0.003, 0.1];
