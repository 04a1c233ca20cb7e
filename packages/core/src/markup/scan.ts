import type { StartLifecycle } from '../machine/types';
import { items, type Source } from '../reveal/item';
import { flushInTests } from '../reveal/live-window';
import { adopt, adoptIfFree, detach, disband, isContent } from '../reveal/membership';
import type { RevealOptions, ScanHandle } from '../reveal/types';
import { checkOptions } from '../shared/option';
import { warn } from '../shared/report';
import { EFFECT, GROUP, readAttributes, watchedAttributes } from './attributes';

const SELECTOR = `[${EFFECT}],[${GROUP}]>*`;

const groupAround = ({ parentElement }: Element): Element | undefined =>
  parentElement?.hasAttribute(GROUP) ? parentElement : undefined;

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
  start: StartLifecycle,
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
    start,
    items: new Set(),
    groupOf: (element) => groupAround(element) ?? source,
    // Read only once an item is live, so a long page pays for what is near.
    optionsOf(element) {
      const group = groupAround(element);
      return {
        ...checkOptions(element, defaults),
        ...(group && { ...readAttributes(group, EFFECT), ...readAttributes(group, GROUP) }),
        ...readAttributes(element, EFFECT),
      };
    },
  };

  /** Brings one element into line with where it is and what it says now. */
  const sync = (element: Element, fresh: boolean): void => {
    const item = items.get(element);
    const isOwn = !!item && source.items.has(item);
    if (root.contains(element) && element.matches(SELECTOR) && isContent(element)) {
      (isOwn ? adopt : adoptIfFree)(source, element, fresh);
    } else if (isOwn) detach(item);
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
    for (const [element, fresh] of changed) sync(element, fresh);
    flushInTests();
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: watchedAttributes() });

  if ((root as Element).matches?.(SELECTOR)) adoptIfFree(source, root as Element);
  for (const element of root.querySelectorAll(SELECTOR)) {
    if (isContent(element)) adoptIfFree(source, element);
  }
  flushInTests();

  return {
    destroy() {
      observer.disconnect();
      disband(source);
    },
  };
}
