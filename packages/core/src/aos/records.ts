import { type RevealHandle, type RevealOptions, reveal } from '../lite';
import { holdInPlace, lendTiming, waitsAway } from './custom';
import { isCustom, translate } from './options';
import type { AosOptions, AosRecord } from './types';

interface Entry {
  record: { -readonly [Key in keyof AosRecord]: AosRecord[Key] };
  handle: RevealHandle;
  options: RevealOptions;
  /** Takes back what a custom animation was given for its current state. */
  undo?: (() => void) | undefined;
}

export const STATE = 'data-reveal-state';

export const entries = new Map<Element, Entry>();

function undo(entry: Entry): void {
  entry.undo?.();
  entry.undo = undefined;
}

/** Reveals an element, or brings its options up to date. */
export function enrol(node: Element, global: AosOptions, isStarted: boolean): void {
  const options = translate(node, global);
  // With no effect, the class goes on at once and the transition does the waiting, as in AOS.
  const forCore = options.effect ? options : { ...options, delay: 0 };
  const known = entries.get(node);
  if (known) {
    known.options = options;
    known.handle.update(() => forCore);
    return;
  }

  const handle = reveal(node, forCore);
  const entry: Entry = { record: { node, animated: false }, handle, options };
  entries.set(node, entry);
  if (!isStarted) handle.pause();
  handle.subscribe((state) => {
    undo(entry);
    if (state.endsWith('ing') && isCustom(node)) {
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
}

/** Follows the state attribute, since that changes along with the classes. */
export function onStates(mutations: MutationRecord[]): void {
  const changed = [
    ...new Set(mutations.flatMap(({ target }) => entries.get(target as Element) ?? [])),
  ];
  const stateOf = ({ record }: Entry) => record.node.getAttribute(STATE);

  for (const entry of changed) if (!stateOf(entry)?.endsWith('ing')) undo(entry);
  // All reads, then all writes.
  const away = changed.filter(
    (entry) =>
      stateOf(entry) === 'hidden' && isCustom(entry.record.node) && waitsAway(entry.record.node),
  );
  for (const entry of away) entry.undo = holdInPlace(entry.record.node);

  for (const entry of changed) {
    const { record } = entry;
    const animated = /animating|shown/.test(stateOf(entry) ?? '');
    if (animated === record.animated) continue;
    record.animated = animated;
    const type = animated ? 'aos:in' : 'aos:out';
    const id = record.node.getAttribute('data-aos-id');
    for (const name of id ? [type, `${type}:${id}`] : [type]) {
      document.dispatchEvent(new CustomEvent(name, { detail: record.node }));
    }
  }
}
