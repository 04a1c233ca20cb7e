import type { Item } from './item';
import { resolveSettings } from './settings';
import type { RevealOptions, RevealState } from './types';

export const STATE = 'data-reveal-state';

type Classes = RevealOptions['classes'];

/** For each element that has our classes: those classes, and what puts them back after a re-render. */
const applied = new WeakMap<Element, [names: string[], guard: MutationObserver]>();

const words = (text = ''): string[] => text?.match(/\S+/g) ?? [];

function classesFor(
  state: RevealState | undefined,
  { hidden, animating, shown }: NonNullable<Classes>,
): string[] {
  // With no class of its own for animating, the transition to wait for is the one to `shown`.
  return words(state && { hidden, animating: animating ?? shown, shown, resetting: hidden }[state]);
}

/** Writes a state on an element, or takes it off. */
export function mark(element: Element, state: RevealState | undefined, classes?: Classes): void {
  if (!state) element.removeAttribute(STATE);
  else if (element.getAttribute(STATE) !== state) element.setAttribute(STATE, state);

  const [previous = []] = applied.get(element) ?? [];
  unguard(element);
  applied.delete(element);
  const names = classes ? classesFor(state, classes) : [];
  const sync = (candidates: string[]): void => {
    for (const name of candidates) element.classList.toggle(name, names.includes(name));
  };
  sync([...previous, ...Object.values(classes ?? {}).flatMap((text) => words(text))]);
  if (!names.length) return;
  const guard = new MutationObserver(() => sync(names));
  guard.observe(element, { attributeFilter: ['class'] });
  applied.set(element, [names, guard]);
}

/** Marks an item as shown without waking it. */
export function markShown({ element, source }: Item): void {
  const options = source.optionsOf(element);
  const mayHaveClasses = options.classes || options.media;
  mark(element, 'shown', mayHaveClasses && resolveSettings(element, options).classes);
}

/** Stops putting an element's classes back. */
export function unguard(element: Element): void {
  applied.get(element)?.[1].disconnect();
}
