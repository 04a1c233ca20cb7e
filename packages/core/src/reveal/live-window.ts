import { dropSpent } from '../effects/brace';
import { gapOf } from '../sensor/geometry';
import { motionAround, onMove } from '../sensor/motion';
import { sensorOverride } from '../sensor/override';
import type { Reading } from '../sensor/types';
import { isStill, onConditions } from '../shared/conditions';
import { safely } from '../shared/report';
import { type Item, items, type LiveItem } from './item';
import { type Found, wake } from './live';
import { mark } from './marks';
import { sightOf } from './place';
import { resolveSettings } from './settings';
import { findUnpainted } from './unpainted';

/** Up to this many unfinished items, all are live. */
const CROWD = 128;
/** In a crowd, items within this many screens are live. */
const REACH = 3;

const unfinished = new Set<Item>();
/** Newcomers that may or may not have been painted. Only a screenful or so is worth asking about. */
const unknown: Element[] = [];
/** How far anything can have moved so far, in px. It says which stored gaps may have closed. */
let travel = 0;
/** The travel at which a dormant item may have come within a screen. */
let nextChoice = Infinity;
let pageHeight = 0;
let queued = false;
let stale = false;
let sizes: ResizeObserver | undefined;
let stopWatching: (() => void) | undefined;

const hasLayout = (): boolean => typeof ResizeObserver === 'function' && !sensorOverride();
const screenSize = (): number => Math.max(innerWidth, innerHeight);

/** Whether an item has moved further than scrolling accounts for. */
const hasShifted = (item: Item, gap: number): boolean =>
  item.gap >= 0 && Math.abs(gap - item.gap) > travel - item.at + screenSize();

function advance(distance: number): void {
  travel += distance;
  if (travel >= nextChoice) choose();
}

function onResize(entries: ResizeObserverEntry[]): void {
  for (const { target } of entries) {
    const item = items.get(target);
    if (item?.source.items.has(item) && target.getClientRects().length) {
      item.fresh = true;
      enlist(item);
    }
  }
  const { scrollHeight } = document.documentElement;
  const growth = Math.abs(scrollHeight - pageHeight);
  pageHeight = scrollHeight;
  if (stopWatching) advance(growth);
}

export function markShown({ element, source }: Item): void {
  const options = source.optionsOf(element);
  mark(
    element,
    'shown',
    (options.classes || options.media) && resolveSettings(element, options).classes,
  );
}

function observeSize(element: Element): void {
  sizes ??= new ResizeObserver(onResize);
  sizes.observe(element);
}

/** Listens for movement, as long as there are dormant items that it could bring near. */
function watch(dormant: Element | undefined): void {
  if (!dormant === !stopWatching) return;
  stopWatching?.();
  stopWatching = undefined;
  if (!dormant) return;
  const { documentElement } = document;
  const stopMoves = onMove(dormant, (motion) => (motion ? advance(motion.step) : choose(true)));
  const stopConditions = onConditions(() => choose(true));
  pageHeight = documentElement.scrollHeight;
  observeSize(documentElement);
  stopWatching = () => {
    stopMoves();
    stopConditions();
    sizes?.unobserve(documentElement);
  };
}

function sighted(item: Item, { entry }: Reading): void {
  if (stopWatching && entry && hasShifted(item, gapOf(entry.boundingClientRect))) {
    stale = true;
    queueMicrotask(() => stale && choose(true));
  }
}

function sleep(item: Item): void {
  const { live } = item;
  item.live = undefined;
  live?.sleep();
}

/** Makes an item live now, wherever it is. */
export function liven(item: Item, found: Found = {}): LiveItem {
  if (item.live) return item.live;
  const live = wake(item, found, { sighted, retire: dismiss });
  unfinished.add(item);
  item.live = live;
  item.fresh = false;
  return live;
}

/** Wakes the items that are near and lets the far ones sleep. All reads come before any write. */
function choose(measureAll = false): void {
  // First of all: on a phone, even reading the screen's size styles the page.
  const unpainted = findUnpainted(unknown.splice(0));
  const isCrowded = unfinished.size > CROWD && hasLayout();
  const screen = screenSize();
  const reach = isCrowded ? REACH * screen : Infinity;
  const candidates: Item[] = [];
  const boxless: Item[] = [];
  const far: Item[] = [];
  const near: [Item, Found][] = [];
  let dormant: Element | undefined;
  const leaveDormant = (item: Item): void => {
    nextChoice = Math.min(nextChoice, item.at + item.gap - screen);
    dormant ??= item.element;
  };

  const hasNewcomers = queued;
  queued = false;
  stale &&= !measureAll;
  nextChoice = Infinity;
  for (const item of unfinished) {
    if (measureAll || item.live || item.gap < 0 || item.at + item.gap - travel < reach) {
      candidates.push(item);
    } else leaveDormant(item);
  }

  let shifted = false;
  for (const item of candidates) {
    const { element, live } = item;
    if (live && !isCrowded) {
      if (!element.isConnected && !live.isBusy() && hasLayout()) boxless.push(item);
      continue;
    }
    const box = element.getBoundingClientRect();
    const gap = gapOf(box);
    const hasBox = box.width || box.height || element.getClientRects().length;
    const hasJumped = !!hasBox && hasShifted(item, gap);
    // What scrolling has just brought on screen has not been painted there yet.
    const isNew =
      item.fresh || unpainted.has(element) || (item.gap > 0 && !hasJumped && !measureAll);
    shifted ||= hasJumped;
    item.fresh = false;
    item.gap = Math.ceil(gap);
    item.at = Math.floor(travel);
    if (live?.isBusy()) continue;
    if (isCrowded && !hasBox) boxless.push(item);
    else if (gap < reach) {
      if (live) continue;
      near.push([item, { onScreen: !gap && !sightOf(element), painted: !isNew, isCrowded }]);
      // Its scrollers' offsets are noted now, so that even the first scroll has a direction.
      motionAround(element);
    } else {
      if (live) far.push(item);
      leaveDormant(item);
    }
  }

  watch(dormant);
  // Waking costs a layout anyway.
  if (near.length) dropSpent();
  for (const item of far) sleep(item);
  // The page's own CSS would go on hiding the dormant ones.
  if (dormant && (hasNewcomers || measureAll) && isStill()) {
    for (const item of unfinished) if (!item.live) markShown(item);
  }
  // Out of the set, these cost nothing and can be collected. Getting a box brings them back.
  for (const item of boxless) {
    dismiss(item);
    // Observing from within a ResizeObserver's callback would raise its loop error.
    requestAnimationFrame(() => {
      if (item.source.items.has(item) && !unfinished.has(item)) observeSize(item.element);
    });
  }
  for (const args of near) if (unfinished.has(args[0])) safely(() => liven(...args).refresh());
  if (shifted && !measureAll) choose(true);
}

/** Takes an item into account. It is measured before the next paint, along with any others. */
export function enlist(item: Item): void {
  unfinished.add(item);
  item.gap = -1;
  if (!item.fresh && !item.live && unknown.length < CROWD) unknown.push(item.element);
  sizes?.unobserve(item.element);
  if (!queued) queueMicrotask(flush);
  queued = true;
}

/** Starts the enlisted items now. */
export function flush(): void {
  if (queued) choose();
}

/** With no layout to batch for, a test can act on its items straight away. */
export function flushInTests(): void {
  if (!hasLayout()) flush();
}

export function dismiss(item: Item): void {
  sleep(item);
  unfinished.delete(item);
  sizes?.unobserve(item.element);
  if (!unfinished.size) watch(undefined);
}
