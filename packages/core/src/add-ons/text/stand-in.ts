/**
 * Shows `standIn` instead of some neighbouring text nodes, and returns what brings them back. They
 * stay where they are, emptied, so a framework can still change or remove them: that also brings
 * them back, and calls `onChange`.
 */
export function replaceText(nodes: Text[], standIn: Element, onChange: () => void): () => void {
  const texts = new Map<Node, string>();
  // `normalize()` removes this along with the emptied nodes, which a framework would not.
  const canary = standIn.appendChild(new Text());
  const observer = new MutationObserver((records) => {
    restore(records);
    onChange();
  });

  function restore(records = observer.takeRecords()): void {
    observer.disconnect();
    for (const { target } of records) texts.delete(target);
    for (const node of nodes) delete (node as Partial<Text>).data;
    for (const [node, text] of texts) node.nodeValue = text;
    texts.clear();
    standIn.replaceWith(...(canary.parentNode ? [] : nodes));
  }

  nodes[0]?.before(standIn);
  for (const node of nodes) {
    texts.set(node, node.data);
    node.data = '';
    // Svelte 4 compares with `data` before it writes, and would skip a change to empty text.
    Object.defineProperty(node, 'data', {
      configurable: true,
      get: () => texts.get(node),
      set(text: string) {
        node.nodeValue = text;
      },
    });
    observer.observe(node, { characterData: true });
  }
  observer.observe(standIn.parentNode as Node, { childList: true });
  return restore;
}
