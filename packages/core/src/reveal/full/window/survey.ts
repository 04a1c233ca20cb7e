import { gapOf } from '../../../sensor/geometry';
import { motionAround } from '../../../sensor/motion';
import { sensorOverride } from '../../../sensor/override';
import { sightOf } from '../../trigger/sight';
import { canHoldTransform } from '../effects/transform-hold';
import type { Arrival } from '../item/arrival';
import { type Item, items } from '../item/item';
import { twinsOf } from '../item/twins';
import { isPrehidden } from './prehidden';
import { addTravel, leastGap, noteGap, screenSize, unexplainedMove } from './travel';

/** Up to this many unfinished items, all are live. */
const CROWD = 128;
/** In a crowd, no item beyond this many screens is live. */
const REACH = 3;
/** Steady scrolling wakes only this share of that reach, so that no one frame has many to start. */
const SCROLL_SHARE = 0.45;
/** From this many items on, the layout that a batch causes outweighs it, so batches are kept few. */
const THRONG = 2000;
/** From this many items on, a transform that comes and goes with each play costs too much layout. */
const MANY = 64;

/** What has happened since the last survey. */
export interface Cause {
  /** Items have been added. */
  hasNewcomers?: boolean;
  /** Anything may have moved any distance, so no stored gap can be trusted. */
  isUpheaval?: boolean;
  /** A scroll of more than a screen, which the main thread has not painted yet. */
  isJump?: boolean;
  /** A movement that was no scroll. It is heard of late, so it needs the whole reach. */
  isDrift?: boolean;
}

/** The unfinished items that need something done, by where they are. */
export interface Survey {
  arriving: [Item, Arrival][];
  far: Item[];
  boxless: Item[];
  /** An item has moved by more than a screen that no travel explains. */
  foundUpheaval: boolean;
}

export const hasLayout = (): boolean => typeof ResizeObserver === 'function' && !sensorOverride();

/** Floats and overflowing text are seen, even if the box around them has no area. */
const hasArea = (element: Element, box: DOMRect): boolean =>
  box.width * box.height > 0 || element.scrollWidth * element.scrollHeight > 0;

/** A tab that was opened in the background has been styled and laid out, but never painted. */
const isUnseenTab = (): boolean => document.hidden && !performance.getEntriesByType('paint').length;

const mayHaveBeenSeen = (element: Element): boolean =>
  !isUnseenTab() && getComputedStyle(element).opacity !== '0';

const isRevealed = (element: Element): boolean => {
  const state = items.get(element)?.state;
  return state === 'animating' || state === 'shown';
};

function arrivalOf(
  element: Element,
  box: DOMRect,
  isUnpainted: boolean,
  isAmongMany: boolean,
): Arrival {
  const isOnScreen = !gapOf(box) && hasArea(element, box) && sightOf(element) === 'inside';
  // Its scrollers' offsets are noted now, so that even the first scroll has a direction.
  motionAround(element);
  return {
    isOnScreen,
    isPainted: isOnScreen && !isPrehidden(element) && !isUnpainted && mayHaveBeenSeen(element),
    hasRevealedTwin: twinsOf(element).some(isRevealed),
    holdsTransform: isAmongMany && canHoldTransform(element),
  };
}

/** Sorts the items by where they are, measuring only those that may be near. It writes no style. */
export function survey(
  unfinished: Set<Item>,
  unpaintedParents: Set<Node | null>,
  cause: Cause,
): Survey {
  const isCrowded = unfinished.size > CROWD && hasLayout();
  const isAmongMany = unfinished.size > MANY && hasLayout();
  const screen = screenSize();
  const reach = isCrowded ? REACH * screen : Infinity;
  const wakesAll =
    cause.isJump ||
    cause.isDrift ||
    cause.isUpheaval ||
    cause.hasNewcomers ||
    unfinished.size >= THRONG;
  const wakingReach = wakesAll ? reach : reach * SCROLL_SHARE;
  const result: Survey = { arriving: [], far: [], boxless: [], foundUpheaval: false };
  const { arriving, far, boxless } = result;

  for (const item of unfinished) {
    const { element, live, isFresh, gap: lastGap } = item;
    if (live && !isCrowded) {
      if (!element.isConnected && !live.isBusy && hasLayout()) boxless.push(item);
      continue;
    }
    if (!live && !cause.isUpheaval && leastGap(item) >= wakingReach) {
      far.push(item);
      continue;
    }
    const box = element.getBoundingClientRect();
    const gap = gapOf(box);
    const hasBox = box.width || box.height || element.getClientRects().length;
    const unexplained = hasBox ? unexplainedMove(item, gap) : 0;
    // Whatever moved this one, a transform perhaps, may have moved the far ones as much.
    if (unexplained > screen) result.foundUpheaval = true;
    else addTravel(unexplained);
    item.isFresh = false;
    noteGap(item, gap);

    if (live?.isBusy) continue;
    if (isCrowded && !hasBox) boxless.push(item);
    else if (gap >= (live ? reach : wakingReach)) far.push(item);
    else if (!live) {
      const hasJumpedIn = !!cause.isJump && !cause.isUpheaval && unexplained <= screen;
      const isUnpainted =
        lastGap === undefined ? isFresh || unpaintedParents.has(element.parentNode) : hasJumpedIn;
      arriving.push([item, arrivalOf(element, box, isUnpainted, isAmongMany)]);
    }
  }
  return result;
}
