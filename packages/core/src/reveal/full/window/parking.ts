import { scheduleFrame } from '../../../shared/scheduler';

interface Parked {
  onBox(isUnpainted: boolean): void;
  /** The element that is observed in its place. */
  lookout?: Element;
}

const parked = new WeakMap<Element, Parked>();
const byLookout = new WeakMap<Element, Set<Element>>();
let sizes: ResizeObserver | undefined;
let sight: IntersectionObserver | undefined;

function notice(entries: { target: Element }[], isUnpainted: boolean): void {
  for (const { target } of entries) {
    for (const element of byLookout.get(target) ?? []) {
      if (element.getClientRects().length) parked.get(element)?.onBox(isUnpainted);
    }
  }
}

/** A ResizeObserver knows nothing of inline boxes, so the block around one stands in. */
function lookoutOf(element: Element): Element {
  const { parentElement } = element;
  const isInline = /^(inline|contents)$/.test(getComputedStyle(element).display);
  return isInline && parentElement ? lookoutOf(parentElement) : element;
}

function observe(element: Element, record: Parked): void {
  const lookout = lookoutOf(element);
  record.lookout = lookout;
  byLookout.set(lookout, (byLookout.get(lookout) ?? new Set()).add(element));
  sizes ??= new ResizeObserver((entries) => notice(entries, true));
  sizes.observe(lookout);
  // One that is itself hidden or detached may turn out to be inline. This reports after the paint.
  if (!/^(none|)$/.test(getComputedStyle(lookout).display) && lookout.isConnected) return;
  sight ??= new IntersectionObserver((entries) => notice(entries, false), { rootMargin: '100%' });
  sight.observe(lookout);
}

/** Calls back when an element gets a box. Nothing here keeps the element from being collected. */
export function park(element: Element, onBox: Parked['onBox']): void {
  const record = { onBox };
  parked.set(element, record);
  // Observing from within a ResizeObserver's callback would raise its loop error.
  scheduleFrame(() => parked.get(element) === record && observe(element, record));
}

export function unpark(element: Element): void {
  const lookout = parked.get(element)?.lookout;
  parked.delete(element);
  const watched = lookout && byLookout.get(lookout);
  if (!lookout || !watched?.delete(element) || watched.size) return;
  sizes?.unobserve(lookout);
  sight?.unobserve(lookout);
}
