/** The node that was given, or a selector's first match. On a server there is none. */
export function findNode(target: unknown): ParentNode | undefined {
  try {
    const node = typeof target === 'string' ? document.querySelector(target) : target;
    return (node as Partial<ParentNode> | null)?.querySelectorAll && (node as ParentNode);
  } catch {
    return undefined;
  }
}
