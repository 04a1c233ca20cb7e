/** The custom property that `cssVariable` names. */
export const parseVariable = (value: unknown): string | undefined =>
  value === true ? '--reveal-progress' : /^--\S+$/.test(`${value}`) ? `${value}` : undefined;

/**
 * Takes an inline custom property over, and calls `rewrite` if a morph takes it off. Returns a
 * function that puts it back as it was.
 */
export function keepVariable(element: HTMLElement, name: string, rewrite: () => void): () => void {
  const value = element.style.getPropertyValue(name);
  const hadStyle = element.hasAttribute('style');
  const guard = new MutationObserver(() => element.style.getPropertyValue(name) || rewrite());
  guard.observe(element, { attributeFilter: ['style'] });
  return () => {
    guard.disconnect();
    element.style.setProperty(name, value);
    if (!hadStyle && !element.getAttribute('style')) element.removeAttribute('style');
  };
}
