import type { RevealState } from '../machine/types';

export const STATE = 'data-reveal-state';

/** Writes marks on an element, and says whether any was missing. It, not the DOM, is the truth. */
type Write = () => boolean | undefined;

/** Another script that keeps undoing a repair must not lock the page up in microtasks. */
const MOST_REPAIRS_IN_A_TASK = 10;

const writers = new WeakMap<Node, Write>();
let guardedCount = 0;
let guard: MutationObserver | undefined;
let repairs = 0;

/** Undoes what a re-render or a morph has done to the marks. */
function repair(records: MutationRecord[]): void {
  if (repairs >= MOST_REPAIRS_IN_A_TASK) return;
  const repaired = records.filter(({ target }) => writers.get(target)?.());
  if (!repaired.length) return;
  repairs++;
  setTimeout(() => {
    repairs = 0;
  });
}

/** Leaves an element's marks to the page. */
export function stopGuarding(element: Element): void {
  if (writers.delete(element) && !--guardedCount) guard?.disconnect();
}

/** Writes a state on an element, with any class names that go with it, and keeps them there. */
export function mark(element: Element, state: RevealState, writeClasses?: Write): void {
  const write: Write = () => {
    const lackedClasses = writeClasses?.();
    if (element.getAttribute(STATE) === state) return lackedClasses;
    // Last, as a custom element may answer it by changing the state again.
    element.setAttribute(STATE, state);
    return true;
  };
  if (!writers.has(element)) {
    guardedCount++;
    guard ??= new MutationObserver(repair);
    guard.observe(element, { attributeFilter: [STATE, 'class'] });
  }
  writers.set(element, write);
  write();
}
