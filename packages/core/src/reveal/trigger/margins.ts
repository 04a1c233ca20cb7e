import type { Axis } from '../../sensor/scrollers';
import type { Length, Sides } from '../../shared/margin';

export const NO_LENGTH: Length = [0, 0];

/** The margins at the start and the end of an axis. */
export function marginsOn(sides: Sides | undefined, axis: Axis, sign: number): Length[] {
  const pair = (axis === 'y' ? [0, 2] : [3, 1]).map((side) => sides?.[side] ?? NO_LENGTH);
  return sign > 0 ? pair : pair.reverse();
}
