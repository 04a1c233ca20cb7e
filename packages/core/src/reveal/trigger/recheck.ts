import { scheduleFrame, type Task } from '../../shared/scheduler';
import { lineage } from '../../shared/tree';

const MOVES = ['scroll', 'resize', 'load', 'error', 'transitionend', 'animationend'];

const checks = new Set<Task>();
/** The windows, documents and shadow roots that are listened to. */
const heard = new Set<EventTarget>();
let mutations: MutationObserver | undefined;

function scheduleAll(): void {
  for (const check of checks) scheduleFrame(check);
}

/**
 * Repeats a check whenever the element, or the end of its scroller, may have moved. It is for the
 * few elements whose next change no IntersectionObserver would report.
 */
export function startRechecks(check: Task, element: Element): void {
  if (checks.has(check)) return;
  checks.add(check);
  mutations ??= new MutationObserver(scheduleAll);
  // Neither a scroll event nor a mutation leaves a shadow root.
  const trees = lineage(element).filter((node) => node.nodeType > 8);
  for (const tree of trees) {
    mutations.observe(tree, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }
  for (const target of [...trees, element.ownerDocument.defaultView ?? window]) {
    heard.add(target);
    for (const type of MOVES) target.addEventListener(type, scheduleAll, true);
  }
}

export function stopRechecks(check: Task): void {
  if (!checks.delete(check) || checks.size) return;
  mutations?.disconnect();
  for (const target of heard) {
    for (const type of MOVES) target.removeEventListener(type, scheduleAll, true);
  }
  heard.clear();
}
