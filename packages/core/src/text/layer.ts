import { lineage } from '../shared/tree';

/** A tag of its own and a reset keep the page's rules off it. A strict CSP allows such styles. */
export function layer(styles: string): HTMLElement {
  const node = document.createElement('sightline-text');
  node.style.cssText = `all:unset;${styles}`;
  return node;
}

export const languageOf = (start: Node): string | undefined =>
  (lineage(start) as HTMLElement[]).find((node) => node.lang)?.lang;

/** Whether an element paints its background through its text, and through all the text in it. */
export const hasGradientText = (node: Node): boolean =>
  node.nodeType === 1 && /text/.test(getComputedStyle(node as Element).backgroundClip);

/** Gives a positioned copy of an element's text, at `box`, its underline and its gradient. */
export function paintLike(element: Element, { style }: HTMLElement, box: DOMRect): void {
  for (const node of lineage(element).reverse() as Element[]) {
    if (node.nodeType !== 1) continue;
    const { textDecoration, backgroundImage, backgroundColor } = getComputedStyle(node);
    if (/line/.test(textDecoration)) style.textDecoration = textDecoration;
    if (hasGradientText(node)) {
      const { x, y, width, height } = node.getBoundingClientRect();
      style.background = `${backgroundImage} ${x - box.x}px ${y - box.y}px/${width}px ${height}px ${backgroundColor}`;
      style.webkitBackgroundClip = 'text';
    }
  }
}
