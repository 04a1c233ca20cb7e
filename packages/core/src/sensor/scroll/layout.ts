import { lineage } from '../../shared/tree';

export interface LayoutWatch {
  add(element: Element): void;
  stop(): void;
}

/**
 * Calls back when layout may have moved or resized an added element: a child of one of its
 * ancestors changed size, came or went. Ancestors alone would not do, as a scroller keeps its size.
 */
export function watchLayout(changed: () => void): LayoutWatch {
  const parents = new WeakSet<Node>();
  const sizes = new ResizeObserver(changed);
  const watch = (nodes: NodeList, method: 'observe' | 'unobserve'): void => {
    for (const node of nodes) {
      if (node.nodeType === 1) sizes[method](node as Element, { box: 'border-box' });
    }
  };
  const children = new MutationObserver((records) => {
    for (const { addedNodes, removedNodes } of records) {
      watch(removedNodes, 'unobserve');
      watch(addedNodes, 'observe');
    }
    changed();
  });
  return {
    add(element) {
      for (const parent of lineage(element).slice(1)) {
        if (parents.has(parent)) continue;
        parents.add(parent);
        children.observe(parent, { childList: true });
        watch(parent.childNodes, 'observe');
      }
    },
    stop() {
      sizes.disconnect();
      children.disconnect();
    },
  };
}
