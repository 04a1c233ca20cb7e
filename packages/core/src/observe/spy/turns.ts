/** The scroll offsets between which a target is active. */
export interface Turn {
  start: number;
  end: number;
}

/** The most scrolling that is set aside for one target, in px: about a notch of a wheel. */
const RESERVE = 100;

/**
 * Fits turns into the distance that a scroller can move. Near its ends some targets never meet the
 * line, so those turns are squeezed until each has some scrolling of its own. Others stay put.
 */
export function fitTurns(turns: Turn[], range: number): void {
  // Half, so that the squeeze dies out even in a long run of short sections.
  const reserveOf = ({ start, end }: Turn): number => Math.min(RESERVE, (end - start) / 2);
  const total = turns.reduce((sum, turn) => sum + reserveOf(turn), 0);
  const scale = Math.min(1, range / total);
  const spare = range - total * scale;
  let earliest = 0;
  const fit = (offset: number): number => earliest + clamp(offset - earliest, spare);
  for (const turn of turns) {
    const reserve = reserveOf(turn) * scale;
    turn.start = fit(turn.start);
    earliest += reserve;
    turn.end = fit(turn.end);
  }
}

export const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most));
