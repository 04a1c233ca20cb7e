import { dropSpent } from '../effects/brace';
import { gapOf } from '../sensor/geometry';
import { motionAround } from '../sensor/motion';
import { sensorOverride } from '../sensor/override';
import type { Reading } from '../sensor/types';
import { isStill } from '../shared/conditions';
import { safely } from '../shared/report';
import type { Item, LiveItem } from './item';
import { type Found, wake } from './live';
import { markShown } from './marks';
import { park, unpark } from './parking';
import { sightOf } from './place';
import { hasShifted, leastGap, noteGap, screenSize, watchTravel } from './travel';
import { askAbout, findUnpainted } from './unpainted';

/** Up to this many unfinished items, all are live. */
const CROWD = 128;
/** In a crowd, items within this many screens are live. */
const REACH = 3;

const unfinished = new Set<Item>();
/** How much more travel it takes before a dormant item may be within a screen. */
let slack = Infinity;
let hasNewcomers = false;
let isStale = false;
let stopWatching: (() => void) | undefined;

const hasLayout = (): boolean => typeof ResizeObserver === 'function' && !sensorOverride();

/** Listens for movement, as long as there is a dormant item that it could bring near. */
function watch(dormant: Item | undefined): void {
  if (!dormant === !stopWatching) return;
  stopWatching?.();
  stopWatching =
    dormant &&
    watchTravel(dormant.element, (step) => {
      slack -= step ?? Infinity;
      if (slack <= 0) choose(step === undefined);
    });
}

/** A live item that turns up where no scrolling took it means that any other may have moved too. */
function sighted(item: Item, { entry }: Reading): void {
  if (stopWatching && entry && hasShifted(item, gapOf(entry.boundingClientRect))) {
    isStale = true;
    queueMicrotask(() => isStale && choose(true));
  }
}

function sleep(item: Item): void {
  const { live } = item;
  item.live = undefined;
  live?.sleep();
}

/** Makes an item live now, wherever it is. */
export function liven(item: Item, found: Found = {}): LiveItem {
  unfinished.add(item);
  item.live ??= wake(item, found, { sighted, retire: dismiss });
  return item.live;
}

interface Survey {
  near: [Item, Found][];
  dormant: Item[];
  boxless: Item[];
  isShifted: boolean;
}

/** Sorts the items by where they are, measuring only those that may be near. It writes no style. */
function survey(measureAll: boolean): Survey {
  // First of all: on a phone, even reading the screen's size styles the page.
  const unpainted = findUnpainted();
  const isCrowded = unfinished.size > CROWD && hasLayout();
  const reach = isCrowded ? REACH * screenSize() : Infinity;
  const result: Survey = { near: [], dormant: [], boxless: [], isShifted: false };
  const { near, dormant, boxless } = result;

  for (const item of unfinished) {
    const { element, live, fresh, gap: lastGap } = item;
    if (live && !isCrowded) {
      if (!element.isConnected && !live.isBusy() && hasLayout()) boxless.push(item);
      continue;
    }
    if (!live && !measureAll && leastGap(item) >= reach) {
      dormant.push(item);
      continue;
    }
    const box = element.getBoundingClientRect();
    const gap = gapOf(box);
    const hasBox = box.width || box.height || element.getClientRects().length;
    const isShifted = !!hasBox && hasShifted(item, gap);
    result.isShifted ||= isShifted;
    item.fresh = false;
    noteGap(item, gap);

    if (live?.isBusy()) continue;
    if (isCrowded && !hasBox) boxless.push(item);
    else if (gap >= reach) dormant.push(item);
    else if (!live) {
      // What scrolling has just brought on screen has not been painted there yet.
      const isNew = lastGap < 0 ? unpainted.has(element.parentNode) : !isShifted && !measureAll;
      const onScreen = !gap && !sightOf(element);
      near.push([item, { onScreen, painted: !fresh && !isNew, isCrowded }]);
      // Its scrollers' offsets are noted now, so that even the first scroll has a direction.
      motionAround(element);
    }
  }
  return result;
}

/** Wakes the items that are near and lets the far ones sleep. */
function choose(measureAll = false): void {
  const { near, dormant, boxless, isShifted } = survey(measureAll);
  // The page's own CSS would go on hiding the dormant ones.
  const showsDormant = dormant[0] && (hasNewcomers || measureAll) && isStill();
  hasNewcomers = false;
  isStale &&= !measureAll;
  slack = dormant.reduce((least, item) => Math.min(least, leastGap(item)), Infinity) - screenSize();
  watch(dormant[0]);

  // Waking costs a layout anyway.
  if (near.length) dropSpent();
  for (const item of dormant) {
    sleep(item);
    if (showsDormant) markShown(item);
  }
  for (const item of boxless) {
    dismiss(item);
    park(item.element, () => enlist(item, true));
  }
  for (const [item, found] of near) {
    if (unfinished.has(item)) safely(() => liven(item, found).refresh());
  }
  if (isShifted && !measureAll) choose(true);
}

/** Takes an item into account. It is measured before the next paint, along with any others. */
export function enlist(item: Item, fresh = false): void {
  unfinished.add(item);
  unpark(item.element);
  item.gap = -1;
  item.fresh = fresh;
  if (!fresh && !item.live) askAbout(item.element);
  if (!hasNewcomers) queueMicrotask(flush);
  hasNewcomers = true;
}

/** Starts the enlisted items now. */
export function flush(): void {
  if (hasNewcomers) choose();
}

/** With no layout to batch for, a test can act on its items straight away. */
export function flushInTests(): void {
  if (!hasLayout()) flush();
}

export function dismiss(item: Item): void {
  sleep(item);
  unfinished.delete(item);
  unpark(item.element);
  if (!unfinished.size) watch(undefined);
}
