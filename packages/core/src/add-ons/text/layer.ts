/** An element's own fade: quick, so that it hardly dims what plays in it. */
export const APPEAR: Keyframe[] = [{ offset: 0, opacity: 0, easing: 'ease-out' }];

/** A tag of its own and a reset keep the page's rules off it. A strict CSP allows such styles. */
export function layer(styles: string, tag = 'sightline-text'): HTMLElement {
  const node = document.createElement(tag);
  node.style.cssText = `all:unset;${styles}`;
  return node;
}

/** Whether an element paints its background through its text, and through all the text in it. */
export const hasGradientText = (element: Element): boolean =>
  /text/.test(getComputedStyle(element).backgroundClip);

/** The styles that give a copy of some text, at `box`, its share of an element's gradient. */
export function gradientAt(painter: Element, box: DOMRect): string {
  const { x, y, width, height } = painter.getBoundingClientRect();
  const { backgroundImage, backgroundColor } = getComputedStyle(painter);
  return `background:${backgroundImage} ${x - box.x}px ${y - box.y}px/${width}px ${height}px ${backgroundColor};-webkit-background-clip:text`;
}
