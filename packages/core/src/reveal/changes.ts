/** The elements that may have come or gone, each with whether it is new to the page. */
export type Changes = Map<Element, boolean>;

/** Notes some nodes, and what matches a selector in them. The first word on an element stands. */
export function noteElements(
  changes: Changes,
  nodes: Iterable<Node>,
  selector: string,
  isFresh: boolean,
): Changes {
  for (const node of nodes as Iterable<Element>) {
    for (const element of [node, ...(node.querySelectorAll?.(selector) ?? [])]) {
      if (element.nodeType === 1 && !changes.has(element)) changes.set(element, isFresh);
    }
  }
  return changes;
}

/** What some mutations have touched. Inside an added node, only what matches `selector` counts. */
export function changesIn(records: MutationRecord[], selector: string): Changes {
  const changes: Changes = new Map();
  for (const { attributeName, target, addedNodes, removedNodes } of records) {
    // A node that was moved is reported as removed first, and so is not taken for a new one.
    noteElements(changes, attributeName ? [target] : removedNodes, '*', false);
    noteElements(changes, addedNodes, selector, true);
  }
  return changes;
}
