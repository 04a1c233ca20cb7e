// Gaining or losing a transform lays out all of an element's siblings. So where there are many,
// elements get a transform that moves nothing in batches, and lose it in batches.
import { hold } from './hold';

export const IDLE_TRANSFORM: Keyframe = { translate: '0px', composite: 'add' };

/** The longest that a transform outlasts its play, in ms. */
const LINGER = 1000;
/** Looking through more descendants than this would cost more than it saves. */
const MOST_DESCENDANTS = 24;

const lingering: Animation[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

/** Whether a transform would trap nothing, as it does a fixed or an absolute descendant. */
export function canHoldTransform(element: Element): boolean {
  const descendants = [...element.querySelectorAll('*')];
  if (descendants.length > MOST_DESCENDANTS) return false;
  const escapes = getComputedStyle(element).position === 'static' ? /fixed|absolute/ : /fixed/;
  const mayEscape = (node: Element, pseudo?: string): boolean =>
    escapes.test(getComputedStyle(node, pseudo).position);
  return ![element, ...descendants].some(
    (node) =>
      node.shadowRoot ||
      node.localName === 'slot' ||
      (node !== element && mayEscape(node)) ||
      mayEscape(node, '::before') ||
      mayEscape(node, '::after'),
  );
}

/** Keeps a transform on an element that has played, until the next batch. */
export function holdTransformBriefly(element: Element): void {
  lingering.push(hold(element, IDLE_TRANSFORM));
  timer ??= setTimeout(releaseTransforms, LINGER);
}

export function releaseTransforms(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const animation of lingering.splice(0)) animation.cancel();
}
