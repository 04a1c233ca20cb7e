import { onMove } from '../sensor/motion';

/** Measures, and returns what to do about it once every other check has measured too. */
export type Check = () => () => void;

const due = new Set<Check>();
const following = new Map<Check, () => void>();
let mutations: MutationObserver | undefined;

function run(): void {
  const checks = [...due];
  due.clear();
  for (const react of checks.map((check) => check())) react();
}

/** Runs a check before the next paint. */
export function schedule(check: Check): void {
  if (!due.size) requestAnimationFrame(run);
  due.add(check);
}

function scheduleAll(): void {
  for (const check of following.keys()) schedule(check);
}

function wire(method: 'addEventListener' | 'removeEventListener'): void {
  for (const type of ['load', 'transitionend']) document[method](type, scheduleAll, true);
}

/**
 * Repeats a check whenever the element, or the end of its scroller, may have moved. It is for the
 * few elements whose next change no IntersectionObserver would report.
 */
export function follow(check: Check, element: Element): void {
  if (following.has(check)) return;
  if (!following.size) wire('addEventListener');
  following.set(
    check,
    onMove(element, () => schedule(check)),
  );
  mutations ??= new MutationObserver(scheduleAll);
  for (const tree of [element.ownerDocument, element.getRootNode()]) {
    mutations.observe(tree, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
  }
}

export function unfollow(check: Check): void {
  following.get(check)?.();
  if (!following.delete(check) || following.size) return;
  wire('removeEventListener');
  mutations?.disconnect();
}
