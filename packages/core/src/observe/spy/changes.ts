import { lineage } from '../../shared/tree';

/**
 * Calls back when an element comes or goes anywhere, as it may be a target or a link, and when
 * anything laid out around a target changes size. Returns a function that takes the targets.
 */
export function watchChanges(changed: () => void, signal: AbortSignal): (targets: Node[]) => void {
  const watched = new WeakSet<Element>();
  const sizes = new ResizeObserver(changed);
  const tree = new MutationObserver((records) => {
    const nodes = records.flatMap((record) => [...record.addedNodes, ...record.removedNodes]);
    if (nodes.some((node) => node instanceof Element)) changed();
  });
  tree.observe(document, { childList: true, subtree: true });
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    tree.disconnect();
  });

  return (targets) => {
    for (const parent of new Set(targets.flatMap((target) => lineage(target).slice(1)))) {
      for (const child of (parent as Element).children) {
        // Observing again may report again, and so never come to rest.
        if (!watched.has(child)) sizes.observe(child, { box: 'border-box' });
        watched.add(child);
      }
    }
  };
}
