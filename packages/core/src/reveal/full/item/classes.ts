import type { RevealState } from '../../../machine/types';
import { mark, STATE, stopGuarding } from '../../marks';
import type { RevealOptions } from '../../options/types';

type Classes = RevealOptions['classes'];

/** The class names that Sightline has put on each element. */
const written = new WeakMap<Element, string[]>();

const words = (text?: string): string[] => text?.match(/\S+/g) ?? [];

function classesFor(
  state: RevealState,
  { hidden, animating, shown }: NonNullable<Classes>,
): string[] {
  // With no class of its own for animating, the transition to wait for is the one to `shown`.
  return words({ hidden, animating: animating ?? shown, shown, resetting: hidden }[state]);
}

/** Sets each of `names` by whether it is among `on`, and says whether any was wrong. */
function switchClasses({ classList }: Element, names: string[], on: string[]): boolean {
  const wrong = names.filter((name) => classList.contains(name) !== on.includes(name));
  for (const name of wrong) classList.toggle(name, on.includes(name));
  return wrong.length > 0;
}

/** Writes a state and its class names on an element and keeps them there, or takes them off. */
export function markWithClasses(
  element: Element,
  state: RevealState | undefined,
  classes?: Classes,
): void {
  const on = state && classes ? classesFor(state, classes) : [];
  const ours = Object.values(classes ?? {}).flatMap(words);
  switchClasses(element, [...(written.get(element) ?? []), ...ours], on);
  if (on.length) written.set(element, on);
  else written.delete(element);
  if (state) mark(element, state, classes && (() => switchClasses(element, ours, on)));
  else {
    stopGuarding(element);
    element.removeAttribute(STATE);
  }
}
