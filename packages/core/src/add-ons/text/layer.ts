import type { Styles } from './styles';

/** An element's own fade: quick, so that it hardly dims what plays in it. */
export const APPEAR: Keyframe[] = [{ offset: 0, opacity: 0, easing: 'ease-out' }];

export const px = (length: number): string => `${length}px`;

/** Sets styles one by one, which a strict CSP allows. */
export function setStyles(node: HTMLElement, styles: Styles): HTMLElement {
  Object.assign(node.style, styles);
  return node;
}

/** An element to draw with. A tag of its own and a reset keep the page's rules off it. */
export function layer(styles: Styles | undefined, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement('sightline-text');
  node.append(...children);
  return setStyles(node, { all: 'unset', ...styles });
}
