// React tells nobody when a ref object is filled, and a memoized component does not render for it.
// But an element comes or goes when that happens, and one observer can hear that for all hooks.
const checks = new Set<() => void>();
let observer: MutationObserver | undefined;

/** Runs `check` after each change to the tree around an element. With no element, it stops. */
export function watchRefs(check: () => void, element: Element | null): void {
  if (!element) {
    if (checks.delete(check) && !checks.size) observer?.disconnect();
  } else if (!checks.has(check)) {
    checks.add(check);
    observer ??= new MutationObserver(() => {
      for (const each of checks) each();
    });
    observer.observe(element.getRootNode(), { childList: true, subtree: true });
  }
}
