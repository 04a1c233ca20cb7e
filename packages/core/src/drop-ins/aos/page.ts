import { changesIn } from '../../reveal/changes';
import { itemOf } from '../../reveal/membership';
import { findReplacements } from '../../reveal/replacements';
import { isDisabled } from './disable';
import { warnOfPlacement } from './first-screen';
import { prolongHold } from './hold';
import { checkGlobal, defaults, SELECTOR, watchedAttributes } from './options';
import { enrol, entries, followStates, release, start } from './records';
import type { Aos, AosOptions, AosRecord } from './types';
import { isParsing } from './values';

const TIMING = ['easing', 'duration', 'delay'] as const;

/** The options of every `init()` so far, as they were given. */
let given = defaults;
let options = defaults;
let isOff = false;
/** It exists from the first `init()` on. */
let discovery: MutationObserver | undefined;

let stopProlonging: (() => void) | undefined;

const everything = (): Element[] => [
  ...new Set([...document.querySelectorAll(SELECTOR), ...entries.keys()]),
];

const records = (): AosRecord[] => [...entries.values()].map(({ record }) => record);

/** Brings one element into line with where it is and what it says now. */
function sync(element: Element, isNew = false): void {
  if (!document.contains(element) || !element.matches(SELECTOR)) release(element);
  else if (isOff) strip(element);
  else enrol(element, options, isNew);
}

/** The page's own CSS hides by `data-aos`, so switching off has to take that away. */
function strip(element: Element): void {
  release(element);
  element.removeAttribute('data-aos');
  for (const name of TIMING) element.removeAttribute(`data-aos-${name}`);
  const classes = `${options.initClassName || ''} ${options.animatedClassName || ''}`;
  for (const name of classes.match(/\S+/g) ?? []) element.classList.toggle(name, false);
}

function discover(mutations: MutationRecord[]): void {
  // A test runner takes the document away while observers are still to report.
  if (!globalThis.document) return;
  const changes = changesIn(mutations, SELECTOR);
  const known = [...changes.keys()].flatMap((element) => itemOf(element) ?? []);
  const added = [...changes].flatMap(([element, isFresh]) =>
    isFresh && element.matches(SELECTOR) ? [element] : [],
  );
  const replacements = findReplacements(known, added);
  for (const [element, isFresh] of changes) sync(element, isFresh && !replacements.has(element));
  // A morph strips the body too.
  if (!document.body?.hasAttribute('data-aos-duration')) publishTiming();
}

/** A router may call in the task that brought its new page, which only the observer knows to be new. */
function discoverNow(): void {
  const mutations = discovery?.takeRecords() ?? [];
  if (mutations.length) discover(mutations);
}

function publishTiming(): void {
  if (isOff) return;
  for (const name of TIMING) document.body?.setAttribute(`data-aos-${name}`, `${given[name]}`);
}

/** If `init()` ran in the head, there was no body yet, and an anchor may have come after its element. */
function onParsed(): void {
  publishTiming();
  for (const element of entries.keys()) if (element.hasAttribute('data-aos-anchor')) sync(element);
}

function awaitStart(event: string): void {
  const isLoad = event === 'load';
  const hasFired = isLoad
    ? document.readyState === 'complete'
    : event === 'DOMContentLoaded' && !isParsing();
  if (hasFired) start();
  else (isLoad ? window : document).addEventListener(event, start);
}

function init(settings?: AosOptions): AosRecord[] | undefined {
  if (typeof document === 'undefined') return undefined;
  const changes = Object.entries(settings ?? {}).filter(([, value]) => value !== undefined);
  given = { ...given, ...Object.fromEntries(changes) };
  options = checkGlobal(given);
  if (__DEV__) warnOfPlacement(options);

  if (!discovery) {
    discovery = new MutationObserver(discover);
    stopProlonging?.();
    followStates();
    if (isParsing()) document.addEventListener('DOMContentLoaded', onParsed);
  }
  discoverNow();
  discovery.disconnect();
  if (!options.disableMutationObserver) {
    const attributeFilter = watchedAttributes();
    discovery.observe(document, { subtree: true, childList: true, attributeFilter });
  }

  awaitStart(options.startEvent || 'DOMContentLoaded');
  refreshHard();
  publishTiming();
  return isOff ? undefined : records();
}

function refresh(force?: unknown): AosRecord[] {
  if (discovery && force) start();
  for (const element of [...entries.keys()]) sync(element);
  return records();
}

function refreshHard(): void {
  if (!discovery) return;
  isOff = isDisabled(options.disable);
  discoverNow();
  for (const element of everything()) sync(element);
}

/** Makes this copy the one that runs the page. */
export function takeCharge(): Aos {
  // At once, since `init()` may be a long time coming. A server or a unit test paints nothing.
  if (typeof globalThis.document?.getAnimations === 'function') stopProlonging = prolongHold();
  return { init, refresh, refreshHard };
}
