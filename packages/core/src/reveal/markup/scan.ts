import { checkOptionsBy } from '../../shared/option';
import { warn } from '../../shared/report';
import { type Engine, items, type Source } from '../item';
import { addIfFree, isContent, remove, removeAll } from '../membership';
import type { RevealOptions } from '../options/types';
import type { ScanHandle } from '../types';
import { groupAround, markupOptions, watchedAttributes } from './attributes';

const SELECTOR = '[data-reveal],[data-reveal-group]>*';

function findRoot(root: ParentNode | string | null): ParentNode | null {
  try {
    return typeof root === 'string' ? document.querySelector(root) : root;
  } catch {
    return null;
  }
}

export function scanWith(
  engine: Engine,
  given: ParentNode | string | null = globalThis.document,
  defaults?: RevealOptions,
): ScanHandle {
  const root = findRoot(given);
  if (!root?.querySelectorAll) {
    if (__DEV__ && globalThis.document)
      warn(undefined, 'root', given, 'an element, a document or a selector');
    return { destroy() {} };
  }

  const source: Source = {
    engine,
    items: new Set(),
    groupOf: (element) => groupAround(element) ?? source,
    // Read only when the engine asks, so that a long page pays for what is near.
    optionsOf: (element) =>
      checkOptionsBy(engine.vocabulary, element, {
        ...checkOptionsBy(engine.vocabulary, element, defaults),
        ...markupOptions(engine, element),
      }),
  };

  /** Brings one element into line with where it is and what it says now. */
  const sync = (element: Element, isFresh?: boolean): void => {
    const item = items().get(element);
    const isMarked = root.contains(element) && element.matches(SELECTOR) && isContent(element);
    if (item && source.items.has(item)) {
      if (isMarked) engine.command(item, 'ADD');
      else remove(item);
    } else if (isMarked) addIfFree(source, element, isFresh);
  };

  /** Syncs nodes and all that is marked in them. Their children may have been those of a group. */
  const syncAll = (nodes: Iterable<Node>, isFresh?: boolean): void => {
    for (const node of nodes as Iterable<Element>) {
      if (node.nodeType === 1) sync(node, isFresh);
      for (const inner of node.querySelectorAll?.(`${SELECTOR},:scope>*`) ?? [])
        sync(inner, isFresh);
    }
  };

  // A node that was moved is reported as removed first, and so is not taken for a new one.
  const observer = new MutationObserver((records) => {
    for (const { attributeName, target, addedNodes, removedNodes } of records) {
      syncAll(attributeName ? [target] : removedNodes);
      syncAll(addedNodes, true);
    }
  });
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: watchedAttributes(engine),
  });
  syncAll([root]);

  return {
    destroy() {
      observer.disconnect();
      removeAll(source);
    },
  };
}
