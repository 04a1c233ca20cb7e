// A morph or a re-render puts back the `style` and `class` of the markup, in which a box is hidden.

/** Puts back what a box has lost, and says whether it had lost anything. */
type Repair = (box: HTMLElement) => boolean;

/** The result has a box repaired, before the next paint, whenever its `style` or `class` changes. */
export function createGuard(repair: Repair): (box: HTMLElement) => void {
  const changed = new Set<HTMLElement>();
  /** Another script that keeps undoing a repair must not lock the page up, so the next waits a frame. */
  let isWaiting = false;

  function repairChanged(): void {
    isWaiting = [...changed].filter(repair).length > 0;
    changed.clear();
    if (isWaiting) globalThis.requestAnimationFrame?.(repairChanged);
  }

  const observer = new MutationObserver((records) => {
    for (const { target } of records) changed.add(target as HTMLElement);
    if (!isWaiting) repairChanged();
  });
  return (box) => observer.observe(box, { attributeFilter: ['style', 'class'] });
}
