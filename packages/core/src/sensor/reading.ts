import type { Reading } from './types';

/** A reading for when nothing was measured. */
export const assumedReading = (inView: boolean): Reading => ({
  inView,
  ratio: +inView,
  progress: 0,
  velocity: 0,
  direction: { vertical: undefined, horizontal: undefined },
});

/** Progress of a box through a root, from how far its far edge is from the root's start. */
export const progressOf = (farEdge: number, size: number, rootSize: number): number =>
  Math.min(1, Math.max(0, 1 - farEdge / (rootSize + size) || 0));
