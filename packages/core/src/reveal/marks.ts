import type { RevealState } from '../machine/types';
import type { RevealOptions } from './options/types';

export const STATE = 'data-reveal-state';

type Classes = RevealOptions['classes'];

/** What Sightline has written on an element. This, not the DOM, is the truth. */
interface Marks {
  state: RevealState | undefined;
  /** The class names that are on, and every name that is ours to switch. */
  on: string[];
  ours: string[];
}

/** Another script that keeps undoing a repair must not lock the page up in microtasks. */
const MOST_REPAIRS_IN_A_TASK = 10;

const written = new WeakMap<Element, Marks>();
const guarded = new WeakSet<Element>();
let guardedCount = 0;
let guard: MutationObserver | undefined;
let repairs = 0;

const words = (text?: string): string[] => text?.match(/\S+/g) ?? [];

function classesFor(
  state: RevealState,
  { hidden, animating, shown }: NonNullable<Classes>,
): string[] {
  // With no class of its own for animating, the transition to wait for is the one to `shown`.
  return words({ hidden, animating: animating ?? shown, shown, resetting: hidden }[state]);
}

function write(element: Element, { state, on, ours }: Marks): void {
  for (const name of ours) element.classList.toggle(name, on.includes(name));
  // Last, as a custom element may answer it by changing the state again.
  if (!state) element.removeAttribute(STATE);
  else if (element.getAttribute(STATE) !== state) element.setAttribute(STATE, state);
}

function isDamaged(element: Element): boolean {
  if (!guarded.has(element)) return false;
  const { state, on, ours } = written.get(element) as Marks;
  return (
    element.getAttribute(STATE) !== state ||
    ours.some((name) => element.classList.contains(name) !== on.includes(name))
  );
}

/** Undoes what a re-render or a morph has done to the marks. */
function repair(records: MutationRecord[]): void {
  const damaged = records.map(({ target }) => target as Element).filter(isDamaged);
  if (!damaged.length || repairs++ >= MOST_REPAIRS_IN_A_TASK) return;
  setTimeout(() => {
    repairs = 0;
  });
  for (const element of damaged) write(element, written.get(element) as Marks);
}

function startGuarding(element: Element): void {
  if (guarded.has(element)) return;
  guarded.add(element);
  guardedCount++;
  guard ??= new MutationObserver(repair);
  guard.observe(element, { attributeFilter: [STATE, 'class'] });
}

/** Leaves an element's marks to the page. */
export function stopGuarding(element: Element): void {
  if (guarded.delete(element) && !--guardedCount) guard?.disconnect();
}

/** Writes a state on an element and keeps it there, or takes it off. */
export function mark(element: Element, state: RevealState | undefined, classes?: Classes): void {
  const on = state && classes ? classesFor(state, classes) : [];
  const ours = Object.values(classes ?? {}).flatMap(words);
  const before = written.get(element)?.on ?? [];
  written.set(element, { state, on, ours });
  if (state) startGuarding(element);
  else stopGuarding(element);
  write(element, { state, on, ours: [...before, ...ours] });
}
