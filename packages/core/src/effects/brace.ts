import { hold } from './veil';

/** The longest that a brace outlasts its play, in ms. */
const LINGER = 1000;

const spent: Animation[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

/**
 * Gives an element a transform that moves nothing. Gaining or losing a transform lays out all of an
 * element's siblings, so in a crowd braces go on in batches and come off in batches.
 */
export const brace = (element: Element): Animation =>
  hold(element, { translate: '0px', composite: 'add' });

/** Leaves a brace for the next batch. */
export function spend(animation: Animation): void {
  spent.push(animation);
  timer ??= setTimeout(dropSpent, LINGER);
}

export function dropSpent(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const animation of spent.splice(0)) animation.cancel();
}
