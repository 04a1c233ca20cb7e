import type { Shape } from './shapes';
import { STYLES } from './styles';

/** Styles go through the CSSOM, which a content security policy allows. */
function draw(node: HTMLElement, { classes, area, clip, label }: Shape): HTMLElement {
  const [x, right] = area.x;
  const [y, bottom] = area.y;
  const [clipLeft, clipRight] = [clip.x[0] - x, right - clip.x[1]];
  const [clipTop, clipBottom] = [clip.y[0] - y, bottom - clip.y[1]];
  node.className = classes;
  node.style.cssText = `left:${x}px;top:${y}px;width:${right - x}px;height:${bottom - y}px;
    clip-path:inset(${clipTop}px ${clipRight}px ${clipBottom}px ${clipLeft}px);
    --cut-x:${Math.max(0, clipLeft)}px;--cut-y:${Math.max(0, clipTop)}px`;
  if (label) node.appendChild(node.ownerDocument.createElement('span')).textContent = label;
  return node;
}

function addStyles(shadow: ShadowRoot, { defaultView }: Document): void {
  if (shadow.adoptedStyleSheets && defaultView) {
    const sheet = new defaultView.CSSStyleSheet();
    sheet.replaceSync(STYLES);
    shadow.adoptedStyleSheets = [sheet];
  } else {
    shadow.appendChild(shadow.ownerDocument.createElement('style')).textContent = STYLES;
  }
}

/** A sheet over the viewport. It is outside the body, and its shadow root hides its changes. */
export class Overlay {
  readonly #host: HTMLElement;
  readonly #canvas: HTMLElement;
  #drawn = '';
  #openDialogs = 0;

  constructor(page: Document) {
    this.#host = page.createElement('sightline-debug');
    this.#host.setAttribute('aria-hidden', 'true');
    this.#host.setAttribute('popover', 'manual');
    const shadow = this.#host.attachShadow({ mode: 'open' });
    addStyles(shadow, page);
    this.#canvas = shadow.appendChild(page.createElement('section'));
  }

  show(shapes: Shape[]): void {
    this.#keepOnTop();
    const drawn = JSON.stringify(shapes);
    if (drawn === this.#drawn) return;
    this.#drawn = drawn;
    const page = this.#host.ownerDocument;
    this.#canvas.replaceChildren(...shapes.map((shape) => draw(page.createElement('div'), shape)));
  }

  remove(): void {
    this.#host.remove();
  }

  /** The top layer is in order of arrival, so a dialog that opens later would cover the drawing. */
  #keepOnTop(): void {
    const page = this.#host.ownerDocument;
    const openDialogs = page.querySelectorAll('dialog[open]').length;
    if (this.#host.isConnected && openDialogs === this.#openDialogs) return;
    this.#openDialogs = openDialogs;
    page.documentElement.append(this.#host);
    this.#host.showPopover?.();
  }
}
