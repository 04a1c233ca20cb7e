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
  const texts = new Map<Node, string>(nodes.map((node) => [node, node.data]));
  const restore = (records: MutationRecord[]): void => {
    observer.disconnect();
    for (const { target } of records) texts.delete(target);
    for (const [node, text] of texts) node.nodeValue = text;
    for (const node of nodes) delete (node as Partial<Text>).data;
    texts.clear();
    standIn.remove();
    onChange();
  };
  const observer = new MutationObserver(restore);

  nodes[0]?.before(standIn);
  for (const node of nodes) {
    node.data = '';
    // Svelte 4 skips a write that `data` says is needless, so it would never blank the text.
    Object.defineProperty(node, 'data', {
      configurable: true,
      get: () => node.nodeValue || texts.get(node),
      set(text: string) {
        texts.delete(node);
        node.nodeValue = text;
      },
    });
    observer.observe(node, { characterData: true });
  }
  observer.observe(standIn.parentNode as Node, { childList: true });
  signal.addEventListener('abort', () => restore(observer.takeRecords()));
}
