/** One moment of a play. */
export interface Step {
  /** How much of the start pose is left: 1 at the start, 0 at rest, and beyond those in an overshoot. */
  share: number;
  /** How far the element's foremost point is beyond where it rests, towards an area's end, in px. */
  advance: number;
}

/** The moments of a play at which it may reach furthest. */
export type Path = Step[];

/** Bounds on the share of a pose that an easing passes through: 0 and 1, unless it overshoots. */
export function swingOf(easing: string): [least: number, most: number] {
  // A curve lies among its control points. Percentages are times, and `steps()` counts.
  const points = easing.startsWith('steps') ? null : easing.match(/-?[\d.]+(?![\d.]*%)/g);
  const progress = [0, 1, ...(points ?? []).map(Number)];
  return [1 - Math.max(...progress), 1 - Math.min(...progress)];
}

/** How far a path goes beyond the resting place, in px. */
export const reachOf = (path: Path): number => Math.max(0, ...path.map(({ advance }) => advance));

/** How far the start must be moved back for a path to fit in some room, in px. It may be infinite. */
export const setbackFor = (path: Path, room: number): number =>
  Math.max(0, ...path.map(({ share, advance }) => (advance > room ? (advance - room) / share : 0)));
