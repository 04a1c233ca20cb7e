import { lineage } from '../../shared/tree';
import { type Axis, scrollRange } from '../scrollers';

export interface LayoutWatch {
  add(element: Element): void;
  /** Also watches what gives a scroller its length. It reads layout. */
  addContent(scroller: Element, axis: Axis): void;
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
  function addChildren(parent: Node): void {
    if (parents.has(parent)) return;
    parents.add(parent);
    children.observe(parent, { childList: true });
    watch(parent.childNodes, 'observe');
  }
  function addContent(box: Element, axis: Axis): void {
    addChildren(box);
    for (const child of box.children) {
      // A wrapper that its content overflows, or that has no box of its own, does not grow with it.
      const isHollow = child.clientHeight
        ? scrollRange(child, axis) > 0
        : /^(inline|contents)$/.test(getComputedStyle(child).display);
      if (isHollow) addContent(child, axis);
    }
  }
  return {
    add: (element) => lineage(element).slice(1).forEach(addChildren),
    addContent,
    stop() {
      sizes.disconnect();
      children.disconnect();
    },
  };
}
