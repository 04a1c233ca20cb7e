// Gaining or losing a transform lays out all of an element's siblings. So where there are many,
// elements get a transform that moves nothing in batches, and lose it in batches.
import { lineage } from '../../../shared/tree';

export const IDLE_TRANSFORM: Keyframe = { translate: '0px', composite: 'add' };

/** The longest that a transform outlasts its play, in ms. */
const LINGER = 1000;
/** Looking through more descendants than this would cost more than it saves. */
const MOST_DESCENDANTS = 24;

const watched = new Map<Node, () => void>();
let insertions: MutationObserver | undefined;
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

function onInsertions(records: MutationRecord[]): void {
  for (const { target } of records) for (const node of lineage(target)) watched.get(node)?.();
}

/** Calls back when an element's content changes, as a transform may then trap something new. */
export function watchContent(element: Element, onChange: () => void): void {
  watched.set(element, onChange);
  insertions ??= new MutationObserver(onInsertions);
  insertions.observe(element, { childList: true, subtree: true });
}

export function unwatchContent(element: Element): void {
  if (watched.delete(element) && !watched.size) insertions?.disconnect();
}

/** Leaves a finished play's transform on its element until the next batch. */
export function releaseLater(animations: Animation[]): void {
  lingering.push(...animations);
  timer ??= setTimeout(releaseTransforms, LINGER);
}

export function releaseTransforms(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const animation of lingering.splice(0)) animation.cancel();
}
