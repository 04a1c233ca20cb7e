import { clippers } from '../../sensor/scrollers';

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

/** Lays a panel and a shadow over an element, until the signal aborts. */
export function addCover(
  element: Element,
  image: Element | null,
  color: string,
  signal: AbortSignal,
): Cover {
  const page = element.ownerDocument;
  const style = getComputedStyle(element);
  const inside = !/^(inline|contents)$/.test(style.display) && !element.matches(CHILDLESS);
  const shadow = layer(page, { backgroundColor: 'rgb(0 0 0/.5)' });
  const panel = layer(page, { backgroundColor: color });
  const frame = layer(page, {
    pointerEvents: 'none',
    zIndex: inside ? '2147483647' : style.zIndex,
  });
  let anchor: Animation | undefined;
  frame.setAttribute('aria-hidden', 'true');
  frame.append(shadow, panel);

  // A held animation makes a containing block without touching the author's styles.
  const hold = (host: Element, styles: Keyframe): Animation | undefined =>
    getComputedStyle(host).position === 'static'
      ? host.animate([styles, styles], { duration: Infinity })
      : undefined;

  if (inside) {
    anchor = hold(element, { translate: '0px', composite: 'add' });
    frame.style.inset = style.borderWidth.replace(/[\d.]+/g, '-$&');
    (element.shadowRoot ?? element).append(frame);
  } else {
    // It must scroll, and be clipped, along with the image.
    const [clipper] = clippers(element);
    anchor = clipper && hold(clipper, { position: 'relative' });
    // An inline wrapper's box is a line of text high, whatever the image in it.
    const shown = image ?? element;
    element.after(frame);
    const box = shown.getBoundingClientRect();
    const origin = frame.getBoundingClientRect();
    Object.assign(frame.style, {
      inset: `${box.y - origin.y}px auto auto ${box.x - origin.x}px`,
      width: `${box.width}px`,
      height: `${box.height}px`,
      borderRadius: getComputedStyle(shown).borderRadius,
    });
  }

  signal.addEventListener('abort', () => {
    frame.remove();
    anchor?.cancel();
  });
  return { panel, shadow, inside };
}
