import { isPlaying } from './states';
import type { LifecycleEvent, LifecycleState } from './types';

/** Where an element is, in the order in which a reader meets these. */
export type Position =
  | 'ahead' // Out of sight, and still to come.
  | 'approaching' // In sight, short of its trigger line.
  | 'inside' // Past its trigger line.
  | 'departing' // In sight, beyond the line on the far side.
  | 'passed'; // Out of sight, behind the reader.

/** Where an item stands, and how much of that its user and its machine have been told. */
export interface Standing {
  /** By the latest reading, if there has been one. */
  position?: Position | undefined;
  /** The position that the machine knows of. */
  applied?: Position | undefined;
  /** Whether the user's last notice was `enter`. */
  hasEntered?: boolean | undefined;
  isPaused?: boolean | undefined;
}

/** One step of catching up: a notice for the user or an event for the machine, or neither. */
export interface Step {
  standing: Standing;
  notice?: 'enter' | 'leave';
  event?: LifecycleEvent | undefined;
}

const isInSight = (position: Position | undefined): boolean =>
  !!position && position !== 'ahead' && position !== 'passed';

const isAhead = (position: Position): boolean => position === 'ahead' || position === 'approaching';

/** An item that was shown before it was last inactive may be due a reset, wherever it is now. */
export const initialStanding = (state: LifecycleState): Standing =>
  state === 'shown' ? { applied: 'approaching' } : {};

function eventFor(from: Position | undefined, to: Position): LifecycleEvent | undefined {
  if (to === 'inside') return { type: 'ENTER' };
  if (!from) return undefined;
  const ahead = isAhead(to);
  if (!isInSight(to)) return { type: 'GONE', ahead };
  // A jump from beyond the element to just before its line crosses the line too.
  return from === 'inside' || isAhead(from) !== ahead ? { type: 'LEAVE', ahead } : undefined;
}

/**
 * The next thing to tell, if anything is untold. It comes one step at a time, because a callback
 * may pause or reset the item, and the steps after it must follow from that.
 */
export function nextStep(standing: Standing): Step | undefined {
  const { position, applied, hasEntered, isPaused } = standing;
  if (!position || isPaused) return undefined;
  const isInside = position === 'inside';
  if (isInside !== !!hasEntered) {
    return {
      standing: { ...standing, hasEntered: isInside },
      notice: isInside ? 'enter' : 'leave',
    };
  }
  if (position === applied) return undefined;
  return { standing: { ...standing, applied: position }, event: eventFor(applied, position) };
}

/** Whether an item has more to report wherever it is now: it is in sight, or in mid-play. */
export const isBusy = (state: LifecycleState, { applied, hasEntered }: Standing): boolean =>
  isPlaying(state) || !!hasEntered || isInSight(applied);

/** Whether an item has nothing more to do or to report. */
export const isFinished = (
  state: LifecycleState,
  { hasEntered }: Standing,
  once: boolean,
): boolean => once && state === 'shown' && !hasEntered;
