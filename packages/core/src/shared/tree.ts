/** The node and all above it in the rendered tree, through slots and shadow roots. */
export function lineage(start: Node): Node[] {
  const nodes: Node[] = [];
  for (
    let node: Node | null | undefined = start;
    node;
    // A detached link has a `host` too, which is text.
    node =
      (node as Element).assignedSlot ??
      (node.nodeType > 9 ? (node as ShadowRoot).host : node.parentNode)
  ) {
    nodes.push(node);
  }
  return nodes;
}
