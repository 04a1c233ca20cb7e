/**
 * Shows `standIn` instead of some neighbouring text nodes, until the signal aborts. The nodes stay
 * where they are, emptied, so a framework can still change or remove them: that calls `onChange`.
 */
export function replaceText(
  nodes: Text[],
  standIn: Element,
  signal: AbortSignal,
  onChange: () => void,
): void {
  const texts = new Map<Node, string>();
  // `normalize()` removes this along with the emptied nodes, which a framework would not.
  const canary = standIn.appendChild(new Text());
  const restore = (records: MutationRecord[]): void => {
    observer.disconnect();
    for (const { target } of records) texts.delete(target);
    for (const node of nodes) delete (node as Partial<Text>).data;
    for (const [node, text] of texts) node.nodeValue = text;
    texts.clear();
    standIn.replaceWith(...(canary.parentNode ? [] : nodes));
    onChange();
  };
  const observer = new MutationObserver(restore);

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
  signal.addEventListener('abort', () => restore(observer.takeRecords()));
}
