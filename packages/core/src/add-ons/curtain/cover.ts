import { containers } from '../../sensor/scrollers';
import { placeBeside } from './beside';
import { disturbs } from './disturbs';

/** What lies over an element while its curtain plays. */
export interface Cover {
  panel: HTMLElement;
  shadow: HTMLElement;
  /** Whether it is a child of the element, and so is hidden along with it. */
  inside: boolean;
}

const CHILDLESS = 'img,video,canvas,svg,iframe,object,embed,input';

/** A tag of its own and a reset keep the page's rules off it. A strict CSP allows such styles. */
function layer(page: Document, styles: Partial<CSSStyleDeclaration>): HTMLElement {
  const node = page.createElement('sightline-curtain');
  const base = { all: 'unset', position: 'absolute', inset: '0', borderRadius: 'inherit' };
  Object.assign(node.style, base, styles);
  return node;
}

/** Holds styles on top of an element's own, with an animation that touches none of them. */
const add = (element: Element, styles: Keyframe): Animation =>
  element.animate([styles, styles], { duration: Infinity, composite: 'add' });

/** Whether an element has a positioned descendant that is laid out against a box further out. */
const letsOut = (element: Element): boolean =>
  [...element.querySelectorAll('*')].some(
    (node) =>
      /absolute|fixed/.test(getComputedStyle(node).position) && !containers(node).includes(element),
  );

/** Makes a frame an element's last child, if that changes nothing. There it follows size and pose. */
function placeInside(frame: HTMLElement, element: Element, signal: AbortSignal): boolean {
  const { position, borderWidth } = getComputedStyle(element);
  const isStatic = position === 'static';
  if (isStatic && letsOut(element)) return false;
  // A transform makes it the frame's containing block.
  const anchor = isStatic ? add(element, { translate: '0px' }) : undefined;
  const remove = (): void => {
    frame.remove();
    anchor?.cancel();
  };
  Object.assign(frame.style, {
    inset: borderWidth.replace(/[\d.]+/g, '-$&'),
    zIndex: '2147483647',
  });
  const parent = element.shadowRoot ?? element;
  if (disturbs([parent, null], () => parent.append(frame))) {
    remove();
    return false;
  }
  signal.addEventListener('abort', remove);
  return true;
}

/**
 * Lays a panel and a shadow over an element, until the signal aborts. There is no cover if every
 * place for one would change the page.
 */
export function addCover(
  element: Element,
  image: Element | null,
  color: string,
  signal: AbortSignal,
): Cover | undefined {
  const page = element.ownerDocument;
  const shadow = layer(page, { backgroundColor: 'rgb(0 0 0/.5)' });
  const panel = layer(page, { backgroundColor: color });
  const frame = layer(page, { pointerEvents: 'none' });
  frame.setAttribute('aria-hidden', 'true');
  frame.append(shadow, panel);

  // An inline wrapper's box is a line of text high, whatever the image in it.
  const hasBox = !/^(inline|contents)$/.test(getComputedStyle(element).display);
  const inside = hasBox && !element.matches(CHILDLESS) && placeInside(frame, element, signal);
  const shown = hasBox ? element : (image ?? element);
  if (!inside && !placeBeside(frame, element, shown, signal)) return undefined;

  // Animated opacity makes a stacking context, so no z-index in the element counts outside it.
  const stacking = add(element, { opacity: 0 });
  signal.addEventListener('abort', () => {
    frame.remove();
    stacking.cancel();
  });
  return { panel, shadow, inside };
}
