/** The longest that stagger makes an item wait, in ms, unless a single step is longer. */
export const CAP = 1000;

/** How long one of `count` items that enter together waits for its turn, in ms. */
export const waitForTurn = (turn: number, count: number, stagger: number): number =>
  turn * Math.min(stagger, Math.max(CAP, stagger) / (count - 1));
