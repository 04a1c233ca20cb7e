/** The custom property that `cssVariable` names. */
export const parseVariable = (value: unknown): string | undefined =>
  value === true ? '--reveal-progress' : /^--\S+$/.test(`${value}`) ? `${value}` : undefined;

/** Notes an inline custom property, and returns a function that puts it back as it was. */
export function keepVariable(element: HTMLElement, name: string): () => void {
  const value = element.style.getPropertyValue(name);
  const hadStyle = element.hasAttribute('style');
  return () => {
    element.style.setProperty(name, value);
    if (!hadStyle && !element.getAttribute('style')) element.removeAttribute('style');
  };
}
