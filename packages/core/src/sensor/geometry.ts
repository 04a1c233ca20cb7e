import { lineage } from '../shared/tree';
import { type Axis, clippers, isReversed, scrollRange } from './scrollers';

/**
 * A frame (a clipping ancestor, or the page) and a box in it, along one axis. Positions are
 * mirrored where the frame scrolls the other way, so `start` is always where reading begins.
 */
export interface Span {
  start: number;
  end: number;
  /** The box's edges. */
  from: number;
  to: number;
  /** How far the frame can still scroll back, and on. */
  behind: number;
  ahead: number;
  /** -1 if mirrored. */
  sign: number;
  overflow: string;
}

export const AXES: readonly Axis[] = ['y', 'x'];

export const pageOf = ({ ownerDocument }: Element): Element =>
  ownerDocument.scrollingElement ?? ownerDocument.documentElement;

/** The frames around an element, nearest first, as far as the root. */
export function framesOf(element: Element, root?: Node | null): Element[] {
  const frames = [...clippers(element), pageOf(element)];
  return frames.slice(0, frames.indexOf(root as Element) + 1 || undefined);
}

/** The nearest box, from the element up, whose `position` matches. */
export const positioned = (element: Element, position: RegExp): Node | undefined =>
  lineage(element).find(
    (node) => node.nodeType === 1 && position.test(getComputedStyle(node as Element).position),
  );

/** In px. A phone's toolbar is thicker. */
const THICKEST_SCROLLBAR = 24;

/** The window's height takes in a scrollbar; the client height leaves out a toolbar that has gone. */
export function heightInSight({ clientHeight, ownerDocument }: Element): number {
  const windowHeight = ownerDocument.defaultView?.innerHeight ?? 0;
  return windowHeight - clientHeight > THICKEST_SCROLLBAR ? windowHeight : clientHeight;
}

export function spanOf(frame: Element, axis: Axis, box: DOMRect): Span {
  const isPage = frame === pageOf(frame);
  const vertical = axis === 'y';
  const sign = isReversed(frame, axis) ? -1 : 1;
  const origin = isPage
    ? 0
    : frame.getBoundingClientRect()[axis] + (vertical ? frame.clientTop : frame.clientLeft);
  const height = isPage ? heightInSight(frame) : frame.clientHeight;
  const edges = (at: number, size: number): [number, number] =>
    sign > 0 ? [at, at + size] : [-at - size, -at];
  const [start, end] = edges(origin, vertical ? height : frame.clientWidth);
  const [from, to] = edges(box[axis], vertical ? box.height : box.width);
  const behind = sign * (vertical ? frame.scrollTop : frame.scrollLeft);
  const overflow = isPage ? 'auto' : getComputedStyle(frame)[vertical ? 'overflowY' : 'overflowX'];
  return { start, end, from, to, behind, ahead: scrollRange(frame, axis) - behind, sign, overflow };
}

/** Whether an element has a box that the browser draws. A closed `<details>` keeps only the box. */
export const isRendered = (element: Element): boolean =>
  element.getClientRects().length > 0 && element.checkVisibility?.() !== false;

/** Kept for one round of work, since reading it between writes would cost a layout each time. */
let viewport: [width: number, height: number] | undefined;

/** How far a box is from the viewport, in px. What is behind a scrollbar is outside it. */
export function gapOf({ top, right, bottom, left }: DOMRectReadOnly): number {
  if (!viewport) {
    const page = pageOf(document.documentElement);
    viewport = [page.clientWidth, heightInSight(page)];
    queueMicrotask(() => {
      viewport = undefined;
    });
  }
  const [width, height] = viewport;
  return Math.max(0, top - height, -bottom, left - width, -right);
}
