import { startLookup } from '../../machine/lookup';
import { createFullEngine } from '../../reveal/full/engine';
import type { RevealOptions } from '../../reveal/options/types';
import { revealWith } from '../../reveal/reveal';
import type { RevealHandle } from '../../reveal/types';
import { awaitsAnchor } from './anchor';
import { holdInPlace, lendTiming, waitsAway } from './custom';
import { type Fit, fittedOptions, measureFit } from './fit';
import { followLayout, noteChange } from './layout';
import { hasFamily, isCustom, translate } from './options';
import { markPosed, POSED } from './poses';
import type { AosOptions, AosRecord } from './types';

interface Entry extends Fit {
  record: { -readonly [Key in keyof AosRecord]: AosRecord[Key] };
  handle: RevealHandle;
  /**
   * Where its start pose comes from. Core must be the first to read an element's styles, and an effect
   * would mask them, so it is paused and has no effect until core has reached it and this is known.
   */
  pose: 'unknown' | 'page' | 'effect';
  /** Takes back what a custom animation was given for its current state. */
  undo?: (() => void) | undefined;
}

export const entries = new Map<Element, Entry>();

const engine = /* @__PURE__ */ createFullEngine(startLookup);

let isStarted = false;

const usesPageCss = ({ node, pose }: Entry): boolean => pose === 'page' || isCustom(node);

function undo(entry: Entry): void {
  entry.undo?.();
  entry.undo = undefined;
}

/** With no effect, the class goes on at once and the transition does the waiting, as in AOS. */
const forCore = (options: RevealOptions, pose: Entry['pose']): RevealOptions =>
  pose === 'effect' && options.effect ? options : { ...options, effect: false, delay: 0 };

const update = (entry: Entry): void =>
  entry.handle.update(() => forCore(fittedOptions(entry), entry.pose));

function setPose(entry: Entry, pose: Entry['pose']): void {
  entry.pose = pose;
  update(entry);
}

/** Moves the triggers that the layout has changed: all reads, then all writes. */
function fit(candidates: Entry[]): void {
  candidates.filter(measureFit).forEach(update);
}

/** Reveals an element, or brings its options up to date. A new one cannot have been painted yet. */
export function enrol(node: Element, global: AosOptions, isNew: boolean): void {
  const options = translate(node, global);
  const known = entries.get(node);
  if (known) {
    known.global = global;
    known.options = options;
    update(known);
    noteChange(node);
    return;
  }

  // A copy of a posed element comes with a mark that is not its own.
  node.removeAttribute(POSED);
  const handle = revealWith(engine, node, forCore(options, 'unknown'), isNew);
  const record = { node, animated: false };
  const entry: Entry = { node, record, handle, global, options, pose: 'unknown' };
  entries.set(node, entry);
  handle.pause();
  handle.subscribe((state) => {
    undo(entry);
    if ((state === 'animating' || state === 'resetting') && usesPageCss(entry)) {
      entry.undo = lendTiming(node, entry.options, state === 'animating');
    }
  });
}

/** Shows an element and lets go of it. */
export function release(node: Element): void {
  const entry = entries.get(node);
  if (!entry) return;
  entries.delete(node);
  entry.handle.destroy();
  undo(entry);
  node.removeAttribute(POSED);
}

/** Lets the reveals begin. */
export function start(): void {
  if (isStarted) return;
  isStarted = true;
  for (const { pose, handle } of entries.values()) if (pose !== 'unknown') handle.resume();
}

/** Looks for the page's poses where none is known, and again on what rests: one may have come since. */
function findPoses(candidates: Entry[]): void {
  const open = candidates.filter(
    ({ pose, handle }) => pose === 'unknown' || (pose === 'effect' && handle.state === 'shown'),
  );
  const posed = markPosed(open.map(({ node }) => node).filter(hasFamily));
  for (const entry of open) {
    const pose = posed.has(entry.node) ? 'page' : 'effect';
    if (pose !== entry.pose) setPose(entry, pose);
  }
}

function announce({ node, record, handle, global }: Entry): void {
  const animated = handle.state === 'animating' || handle.state === 'shown';
  if (animated === record.animated) return;
  record.animated = animated;
  const type = animated ? 'aos:in' : 'aos:out';
  const id = global.version !== 2 && node.getAttribute('data-aos-id');
  for (const name of id ? [type, `${type}:${id}`] : [type]) {
    document.dispatchEvent(new CustomEvent(name, { detail: node }));
  }
}

/** Catches up with elements that core has written on, or that a morph has stripped. */
function catchUp(mutations: MutationRecord[]): void {
  const changed = [
    ...new Set(mutations.flatMap(({ target }) => entries.get(target as Element) ?? [])),
  ];
  const newcomers = changed.filter(({ pose }) => pose === 'unknown');
  const early = newcomers.filter(
    ({ node, handle, options }) => handle.state === 'shown' && awaitsAnchor(node, options),
  );
  for (const entry of changed) {
    if (entry.handle.state === 'hidden') undo(entry);
    if (entry.pose === 'page') entry.node.toggleAttribute(POSED, true);
  }
  findPoses(changed);
  for (const { handle } of early) handle.reset();

  // All reads, then all writes.
  const away = changed.filter(
    (entry) => entry.handle.state === 'hidden' && usesPageCss(entry) && waitsAway(entry.node),
  );
  for (const entry of away) entry.undo = holdInPlace(entry.node);

  fit(changed.filter((entry) => entry.handle.state === 'hidden' || newcomers.includes(entry)));

  if (isStarted) for (const { handle } of newcomers) handle.resume();
  changed.forEach(announce);
}

/** Starts following the elements. The attributes only say when to look: the handles have the state. */
export function followStates(): void {
  const attributeFilter = ['data-reveal-state', POSED];
  new MutationObserver(catchUp).observe(document, { subtree: true, attributeFilter });
  followLayout((mayHaveMoved) =>
    fit([...entries.values()].filter(({ node, pose }) => pose !== 'unknown' && mayHaveMoved(node))),
  );
  // A media query or a late stylesheet may bring a pose.
  for (const type of ['resize', 'load']) {
    addEventListener(type, () =>
      findPoses([...entries.values()].filter(({ pose }) => pose === 'effect')),
    );
  }
}
