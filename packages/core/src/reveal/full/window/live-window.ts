import { gapOf } from '../../../sensor/geometry';
import { isPrinting, onConditions, prefersReducedMotion } from '../../../shared/conditions';
import { safely } from '../../../shared/report';
import { flush, runSteps, type Steps } from '../../../shared/scheduler';
import { releaseTransforms } from '../effects/transform-hold';
import type { Arrival } from '../item/arrival';
import { type Item, items } from '../item/item';
import type { Live } from '../item/live';
import { LiveItem, type WindowHooks } from '../item/live-item';
import { markShown } from '../item/mark-shown';
import { twinsOf } from '../item/twins';
import { park, unpark } from './parking';
import { type Cause, hasLayout, survey } from './survey';
import {
  addTravel,
  currentTravel,
  leastGap,
  screenSize,
  unexplainedMove,
  watchTravel,
} from './travel';
import { askAbout, findUnpainted } from './unpainted';

/** How far an item's own effect may have moved it, in px. */
const SLACK = 100;

const unfinished = new Set<Item>();
/** The travel at which a dormant item may be within a screen. */
let nextSurveyAt = Infinity;
/** What calls for the survey that is due, if one is. */
let due: Cause | undefined;
let stopTravel: (() => void) | undefined;
let stopConditions: (() => void) | undefined;

const hooks: WindowHooks = {
  onReading(item, { entry }) {
    if (!stopTravel || !entry) return;
    // A live item that turns up where no scrolling took it shows that others may have moved too.
    const unexplained = unexplainedMove(item, gapOf(entry.boundingClientRect));
    if (unexplained > screenSize()) requestSurvey({ isUpheaval: true });
    else onTravel(unexplained, unexplained > SLACK);
  },
  onStart({ element }) {
    for (const twin of twinsOf(element)) {
      const item = items.get(twin);
      if (item?.state === 'hidden' && !item.source.isPaused) show(item);
    }
  },
  onFinished: removeFromWindow,
};

function onTravel(step: number | undefined, isDrift = false): void {
  addTravel(step ?? 0);
  const overdueBy = currentTravel() - nextSurveyAt;
  if (step === undefined) requestSurvey({ isUpheaval: true });
  else if (isDrift && overdueBy >= 0) requestSurvey({ isDrift });
  else if (overdueBy > screenSize() / 4) requestSurvey({ isJump: step > screenSize() });
  // Nothing dormant is near the screen yet, so the work need not hold up this frame.
  else if (overdueBy >= 0) setTimeout(requestSurvey);
}

/** It acts at once, since printing does not wait for a microtask. */
function onConditionsChange(): void {
  for (const item of [...unfinished]) safely(() => item.live?.refresh());
  if (!stopTravel) return;
  requestSurvey({ isUpheaval: true });
  flush();
}

/** Listens for movement, as long as there is a dormant item that it could bring near. */
function watchFor(dormant: Item | undefined): void {
  if (!dormant === !stopTravel) return;
  stopTravel?.();
  stopTravel = dormant && watchTravel(dormant.element, onTravel);
}

function requestSurvey(cause?: Cause): void {
  const isFirst = !due;
  due = { ...due, ...cause };
  if (isFirst) runSteps(moveWindow());
}

/** Activates the items that are near, and deactivates the far ones. */
function* moveWindow(): Steps {
  yield 'probe';
  const cause = due ?? {};
  due = undefined;
  const unpaintedParents = findUnpainted();

  yield 'read';
  const { arriving, far, boxless, foundUpheaval } = survey(unfinished, unpaintedParents, cause);
  const nearest = far.reduce((least, item) => Math.min(least, leastGap(item)), Infinity);
  nextSurveyAt = currentTravel() + nearest - screenSize();
  watchFor(far[0]);
  // The page's own CSS would go on hiding the dormant ones.
  const showsFar =
    far[0] && (cause.hasNewcomers || cause.isUpheaval) && (isPrinting() || prefersReducedMotion());

  yield 'write';
  // Activating costs a layout anyway.
  if (arriving.length) releaseTransforms();
  for (const item of far) {
    // An earlier write of this round may have started it.
    if (item.live?.isBusy) continue;
    deactivate(item);
    if (showsFar) markShown(item);
  }
  for (const item of boxless) {
    if (!unfinished.has(item) || item.live?.isBusy) continue;
    removeFromWindow(item);
    park(item.element, (isUnpainted) => addToWindow(item, isUnpainted));
  }
  for (const [item, arrival] of arriving) {
    if (unfinished.has(item) && !item.live) safely(() => activate(item, arrival).start(arrival));
  }
  if (foundUpheaval && !cause.isUpheaval) requestSurvey({ isUpheaval: true });
}

function markUnfinished(item: Item): void {
  unfinished.add(item);
  unpark(item.element);
  stopConditions ??= onConditions(onConditionsChange);
}

function activate(item: Item, { holdsTransform }: Arrival = {}): LiveItem {
  markUnfinished(item);
  const live = new LiveItem(item, hooks, holdsTransform);
  item.live = live;
  return live;
}

function deactivate(item: Item): void {
  const { live } = item;
  item.live = undefined;
  live?.stop();
}

/** Gives an item a command, wherever it is. */
function command(item: Item, run: (live: Live) => void): void {
  const wasLive = item.live;
  run(wasLive ?? activate(item));
  if (!wasLive) item.live?.start();
}

export const show = (item: Item): void => command(item, (live) => live.send({ type: 'SHOW' }));

export const reset = (item: Item): void => command(item, (live) => live.reset());

/** Takes an item into account. It is measured before the next paint, along with any others. */
export function addToWindow(item: Item, isFresh = false): void {
  markUnfinished(item);
  item.gap = undefined;
  item.isFresh = isFresh;
  if (!isFresh && !item.live) askAbout(item.element);
  if (!due?.hasNewcomers) requestSurvey({ hasNewcomers: true });
}

export function removeFromWindow(item: Item): void {
  deactivate(item);
  unfinished.delete(item);
  unpark(item.element);
  if (unfinished.size) return;
  watchFor(undefined);
  stopConditions?.();
  stopConditions = undefined;
}

/** With no layout to batch for, a test can act on its items straight away. */
export function flushInTests(): void {
  if (!hasLayout()) flush();
}
