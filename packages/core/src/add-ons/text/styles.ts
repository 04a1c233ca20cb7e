/** Styles by the names that `element.style` has for them. */
export type Styles = Record<string, string | undefined>;

export const GENERATED = ['::before', '::after'];

/** Some of the computed styles of an element, or of one of its pseudo-elements. */
export function readStyles(element: Element, names: string[], pseudo?: string): Styles {
  const computed = getComputedStyle(element, pseudo) as unknown as Styles;
  return Object.fromEntries(names.map((name) => [name, computed[name]]));
}

/** Whether the computed styles include these. One that the browser does not know passes. */
export const hasStyles = (element: Element, styles: Styles, pseudo?: string): boolean =>
  Object.entries(readStyles(element, Object.keys(styles), pseudo)).every(
    ([name, value]) => !value || value === styles[name],
  );
