import { lineage } from '../shared/tree';

/** A tag of its own and a reset keep the page's rules off it. A strict CSP allows such styles. */
export function layer(styles: string): HTMLElement {
  const node = document.createElement('sightline-text');
  node.style.cssText = `all:unset;${styles}`;
  return node;
}

export const languageOf = (start: Node): string =>
  (lineage(start) as HTMLElement[]).find((node) => node.lang)?.lang ?? '';

export const hasGradientText = (element: Element): boolean =>
  /text/.test(getComputedStyle(element).backgroundClip);

/**
 * What a positioned copy of an element's text does not inherit: its underline and its gradient.
 * The result gives those styles to a copy that stands at `box`.
 */
export function paintOf(element: Element): (box: DOMRect) => Partial<CSSStyleDeclaration> {
  const around = lineage(element).filter((node): node is Element => node.nodeType === 1);
  const textDecoration = around
    .map((node) => getComputedStyle(node).textDecoration)
    .find((value) => /line/.test(value));
  const painter = around.find(hasGradientText);
  if (!painter) return () => ({ textDecoration });
  const { x, y, width, height } = painter.getBoundingClientRect();
  const { backgroundImage, backgroundColor } = getComputedStyle(painter);
  return (box) => ({
    textDecoration,
    backgroundImage,
    backgroundColor,
    backgroundSize: `${width}px ${height}px`,
    backgroundPosition: `${x - box.x}px ${y - box.y}px`,
    webkitBackgroundClip: 'text',
  });
}
