import type { StartLifecycle } from '../../machine/types';
import { warn } from '../../shared/report';
import { items, type Source } from '../full/item/item';
import { flushInTests } from '../full/window/live-window';
import { add, addIfFree, isContent, remove, removeAll } from '../membership';
import type { RevealOptions } from '../options/types';
import type { ScanHandle } from '../types';
import { groupAround, optionsReader, watchedAttributes } from './attributes';

const SELECTOR = '[data-reveal],[data-reveal-group]>*';

function findRoot(root: ParentNode | string | null | undefined): ParentNode | null {
  try {
    return typeof root === 'string'
      ? document.querySelector(root)
      : root === undefined
        ? document
        : root;
  } catch {
    return null;
  }
}

export function scanWith(
  startLifecycle: StartLifecycle,
  given: ParentNode | string | null | undefined,
  defaults: RevealOptions,
): ScanHandle {
  const isServer = typeof document === 'undefined';
  const root = isServer ? null : findRoot(given);
  if (!root?.querySelectorAll) {
    if (!isServer) warn(undefined, 'root', given, 'an element, a document or a selector');
    return { destroy() {} };
  }

  const source: Source = {
    startLifecycle,
    items: new Set(),
    groupOf: (element) => groupAround(element) ?? source,
    // Read only once an item is live, so a long page pays for what is near.
    optionsOf: optionsReader(defaults),
  };

  /** Brings one element into line with where it is and what it says now. */
  const sync = (element: Element, isFresh: boolean): void => {
    const item = items.get(element);
    const isOwn = !!item && source.items.has(item);
    if (root.contains(element) && element.matches(SELECTOR) && isContent(element)) {
      (isOwn ? add : addIfFree)(source, element, isFresh);
    } else if (isOwn) remove(item);
  };

  const observer = new MutationObserver((records) => {
    const moved = new Set(records.flatMap((record) => [...record.removedNodes]));
    const changed = new Map<Element, boolean>();
    for (const { type, target, addedNodes, removedNodes } of records) {
      if (type === 'attributes') {
        const { children } = target as Element;
        for (const element of [target as Element, ...children]) {
          changed.set(element, changed.get(element) ?? false);
        }
      }
      for (const node of [...removedNodes, ...addedNodes] as Element[]) {
        if (node.nodeType !== 1) continue;
        for (const element of [node, ...node.querySelectorAll(SELECTOR)]) {
          changed.set(element, !moved.has(node) && changed.get(element) !== false);
        }
      }
    }
    for (const [element, isFresh] of changed) sync(element, isFresh);
    flushInTests();
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: watchedAttributes() });

  if ((root as Element).matches?.(SELECTOR)) addIfFree(source, root as Element);
  for (const element of root.querySelectorAll(SELECTOR)) {
    if (isContent(element)) addIfFree(source, element);
  }
  flushInTests();

  return {
    destroy() {
      observer.disconnect();
      removeAll(source);
    },
  };
}
