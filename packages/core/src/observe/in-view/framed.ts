import type { InViewOptions } from './types';

/**
 * Whether an element is in a frame, where a margin counts only against the frame's own document.
 * `root: null` asks for the top-level viewport all the same.
 */
export function isFramed(element: Element, { root }: InViewOptions): boolean {
  const view = element.ownerDocument.defaultView;
  return !!view && view !== view.top && root !== null;
}
