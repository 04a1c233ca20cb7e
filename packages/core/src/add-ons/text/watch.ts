/** Calls `onChange` when one of the nodes gets other text or children, until the signal aborts. */
export function watchText(nodes: Node[], signal: AbortSignal, onChange: () => void): void {
  const observer = new MutationObserver(onChange);
  for (const node of nodes) observer.observe(node, { childList: true, characterData: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** Calls `onChange` when one of the elements no longer has its present size. Returns what stops it. */
export function watchSizes(elements: Element[], onChange: () => void): () => void {
  const measure = (): string => elements.map((box) => [box.clientWidth, box.clientHeight]).join();
  const sizes = measure();
  const observer = new ResizeObserver(() => measure() !== sizes && onChange());
  // To start observing from within another observer's report would be an error.
  const frame = requestAnimationFrame(() => {
    for (const element of elements) observer.observe(element);
  });
  return () => {
    cancelAnimationFrame(frame);
    observer.disconnect();
  };
}
