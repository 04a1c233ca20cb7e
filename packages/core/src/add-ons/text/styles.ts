/** Styles by the names that `element.style` has for them, in camel case or as in CSS. */
export type Styles = Record<string, string | undefined>;

export const GENERATED = ['::before', '::after'];

/** Every style that the browser computes. Listing them is slow, so it is done once. */
let names: string[] | undefined;

/** The computed styles whose names start with one of these: `font` gives all of a font's settings. */
export function readStyles(element: Element, families: string[], pseudo?: string): Styles {
  const computed = getComputedStyle(element, pseudo) as CSSStyleDeclaration & Styles;
  names ??= [...computed];
  return Object.fromEntries(
    names
      .filter((name) => families.some((family) => name.startsWith(family)))
      .map((name) => [name, computed[name]]),
  );
}

/** Whether the computed styles include these. One that the browser does not know passes. */
export function hasStyles(element: Element, styles: Styles, pseudo?: string): boolean {
  const computed = getComputedStyle(element, pseudo) as unknown as Styles;
  return Object.keys(styles).every((name) => !computed[name] || computed[name] === styles[name]);
}
