import { isPlaying } from '../../machine/states';
import { createGroupFinder, isMarked } from '../../reveal/markup/groups';
import { isClaimed } from '../../reveal/membership';
import { warn } from '../../shared/report';
import { lineage } from '../../shared/tree';
import { findItem, isFull } from './find-item';
import { Overlay } from './overlay';
import { shapesOf } from './shapes';
import { findNode } from './target';
import type { DebugHandle } from './types';

const EVENTS = ['scroll', 'reveal:start', 'reveal:finish', 'reveal:reset'];

/** No event tells of a layout shift or of changed options, so it also looks every so many ms. */
const POLL = 250;

/** The elements to outline in a node, also inside open shadow roots. */
function elementsIn(root: ParentNode): Element[] {
  const findGroup = createGroupFinder();
  // Marked elements are outlined even if no call has taken them up, as that is worth seeing.
  const isOutlined = (element: Element): boolean =>
    isClaimed(element) || isMarked(element, findGroup) || element.hasAttribute('data-aos');
  const all = [...(root.nodeType === 1 ? [root as Element] : []), ...root.querySelectorAll('*')];
  return all.flatMap((element) => [
    ...(isOutlined(element) ? [element] : []),
    ...(element.shadowRoot ? elementsIn(element.shadowRoot) : []),
  ]);
}

/**
 * Draws each scroller's trigger lines, and outlines each item with its state and reason.
 * `root`, an element or a selector, limits that to the items in it.
 */
export function debug(root?: ParentNode | string | null): DebugHandle {
  if (typeof document === 'undefined') return { destroy() {} };
  const scope = root === undefined ? document : findNode(root);
  if (!scope) {
    if (__DEV__) warn(undefined, 'root', root, 'an element, a document or a selector');
    return { destroy() {} };
  }

  const page = scope.ownerDocument ?? (scope as Document);
  const overlay = new Overlay(page);
  const listening = new AbortController();
  let frame: number | undefined;

  function requestDraw(): void {
    frame ??= requestAnimationFrame(draw);
  }

  function listenIn(tree: Node): void {
    const options = { capture: true, passive: true, signal: listening.signal };
    for (const type of EVENTS) tree.addEventListener(type, requestDraw, options);
  }

  const shadowRoots = new WeakSet<Node>();

  /** Scroll events do not leave a shadow root. */
  function listenAround(element: Element): void {
    for (const node of lineage(element)) {
      if (!(node as ShadowRoot).host || node.nodeType === 1 || shadowRoots.has(node)) continue;
      shadowRoots.add(node);
      listenIn(node);
    }
  }

  function draw(): void {
    frame = undefined;
    const elements = elementsIn(scope as ParentNode);
    overlay.show(shapesOf(elements));
    for (const element of elements) {
      const item = findItem(element);
      if (!item || (isFull(item) && !item.live)) continue;
      listenAround(element);
      if (isPlaying(item.state) && !item.source.isPaused) requestDraw();
    }
  }

  listenIn(page);
  page.defaultView?.addEventListener('resize', requestDraw, { signal: listening.signal });
  const poll = setInterval(requestDraw, POLL);
  // Not at once: a style that is read early can make a new element count as painted.
  requestDraw();

  return {
    destroy() {
      listening.abort();
      clearInterval(poll);
      if (frame !== undefined) cancelAnimationFrame(frame);
      overlay.remove();
    },
  };
}
