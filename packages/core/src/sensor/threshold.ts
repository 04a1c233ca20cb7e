import type { SensorOptions } from './types';

/**
 * Layout rounding leaves a whole box just under 1, so a ratio this far short counts. The figure is
 * not round, so that no real box lands on the line, where engines round differently.
 */
const TOLERANCE = 0.001999;

/** The ratios at which thresholds count as reached: the same for observing and for judging. */
export function ratiosOf(threshold: SensorOptions['threshold'] = 0): number[] {
  const shares = [threshold].flat();
  return shares.length ? shares.map((share) => Math.max(0, share - TOLERANCE)) : [0];
}

/** There are no root bounds across origins. */
export const rootBoundsOf = ({ rootBounds }: IntersectionObserverEntry): DOMRectReadOnly =>
  rootBounds ?? new DOMRect(0, 0, innerWidth, innerHeight);

/**
 * How many times larger an element is than the most of it that can be in its root. The platform
 * measures a ratio against the whole element, so its ratios are too small by this much.
 */
export function excessOf(entry: IntersectionObserverEntry): number {
  const { width, height } = entry.boundingClientRect;
  const root = rootBoundsOf(entry);
  const room = Math.min(width, root.width) * Math.min(height, root.height);
  return room ? (width * height) / room : 1;
}
