import type { SensorOptions } from './types';

/**
 * Layout rounding leaves a whole box just under 1, so a ratio this far short counts. The figure is
 * not round, so that no real box lands on the line, where engines round differently.
 */
const TOLERANCE = 0.001999;

/** The ratios at which thresholds count as reached: the same for observing and for judging. */
export function ratiosOf(threshold: SensorOptions['threshold'] = 0): number[] {
  const shares = typeof threshold === 'number' ? [threshold] : threshold;
  return shares.length ? shares.map((share) => Math.max(0, share - TOLERANCE)) : [0];
}
