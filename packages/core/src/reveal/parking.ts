const parked = new WeakMap<Element, () => void>();
let sizes: ResizeObserver | undefined;

/** Calls back when an element gets a box. Nothing here keeps the element from being collected. */
export function park(element: Element, onBox: () => void): void {
  parked.set(element, onBox);
  sizes ??= new ResizeObserver((entries) => {
    for (const { target } of entries) if (target.getClientRects().length) parked.get(target)?.();
  });
  // Observing from within a ResizeObserver's callback would raise its loop error.
  requestAnimationFrame(() => parked.has(element) && sizes?.observe(element));
}

export function unpark(element: Element): void {
  if (parked.delete(element)) sizes?.unobserve(element);
}
