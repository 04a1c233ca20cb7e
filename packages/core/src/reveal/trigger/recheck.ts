import { onMove } from '../../sensor/motion';
import { scheduleFrame, type Task } from '../../shared/scheduler';

const rechecks = new Map<Task, () => void>();
let mutations: MutationObserver | undefined;

function scheduleAll(): void {
  for (const check of rechecks.keys()) scheduleFrame(check);
}

function wire(method: 'addEventListener' | 'removeEventListener'): void {
  for (const type of ['load', 'error', 'transitionend']) document[method](type, scheduleAll, true);
}

/**
 * Repeats a check whenever the element, or the end of its scroller, may have moved. It is for the
 * few elements whose next change no IntersectionObserver would report.
 */
export function startRechecks(check: Task, element: Element): void {
  if (rechecks.has(check)) return;
  if (!rechecks.size) wire('addEventListener');
  rechecks.set(
    check,
    onMove(element, () => scheduleFrame(check)),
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

export function stopRechecks(check: Task): void {
  rechecks.get(check)?.();
  if (!rechecks.delete(check) || rechecks.size) return;
  wire('removeEventListener');
  mutations?.disconnect();
}
