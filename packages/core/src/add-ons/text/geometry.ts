import { hold } from '../../reveal/effects/hold';
import { containers } from '../../sensor/scrollers';
import { px, setStyles } from './layer';
import { hasStyles } from './styles';

/** Lays a layer over a box. */
export function layOver(node: HTMLElement, { x, y, width, height }: DOMRect): HTMLElement {
  return setStyles(node, {
    position: 'absolute',
    left: px(x),
    top: px(y),
    width: px(width),
    height: px(height),
  });
}

/** Moves a layer by a distance, without a transform. */
export const shift = (node: HTMLElement, x: number, y: number): HTMLElement =>
  setStyles(node, { marginLeft: px(x), marginTop: px(y) });

export const NO_TRANSFORM = { transform: 'none', rotate: 'none', scale: 'none' };

/** Measures with no transform on or around an element, such as that of a card in mid-flip. */
export function untransformed<Result>(element: Element, measure: () => Result): Result {
  const holds = [element, ...containers(element)]
    .filter((box) => !hasStyles(box, NO_TRANSFORM))
    // Any scale keeps it the containing block that its transform made it.
    .map((box) => hold(box, { ...NO_TRANSFORM, scale: '1' }));
  const result = measure();
  for (const held of holds) held.cancel();
  return result;
}
