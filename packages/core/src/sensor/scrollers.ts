import { lineage } from '../shared/tree';

export type Axis = 'x' | 'y';

/** Whether a scroller's offset runs from 0 down to negative values on an axis. */
export function isReversed(scroller: Element, axis: Axis): boolean {
  const { body, scrollingElement } = scroller.ownerDocument;
  const isPage = scroller === scrollingElement;
  // The page takes its writing direction from the body, and has no flex direction.
  const { direction, writingMode, display, flexDirection } = getComputedStyle(
    isPage ? (body ?? scroller) : scroller,
  );
  const inline = (axis === 'x') === !/^(vertical|sideways)/.test(writingMode);
  const flipped =
    !isPage && /flex/.test(display) && flexDirection === `${inline ? 'row' : 'column'}-reverse`;
  return flipped !== (inline ? direction === 'rtl' : /rl/.test(writingMode));
}

/** How far a scroller can scroll on an axis, in px. */
export const scrollRange = (scroller: Element, axis: Axis): number =>
  axis === 'x'
    ? scroller.scrollWidth - scroller.clientWidth
    : scroller.scrollHeight - scroller.clientHeight;

/** Whether a box is much taller than the screen, as a wrapper around the page is. */
export const isTall = (box: Element): boolean => box.clientHeight > innerHeight * 1.5;

/** Whether a box has room for all that is laid out in it. Transforms and positioned boxes do not count. */
const fitsContent = (box: HTMLElement): boolean =>
  ([...box.children] as HTMLElement[]).every((child) => {
    const { position, display, marginBottom } = getComputedStyle(child);
    const top = child.offsetTop - (child.offsetParent === box ? 0 : box.offsetTop + box.clientTop);
    const below = parseFloat(marginBottom) + parseFloat(getComputedStyle(box).paddingBottom);
    // Offsets are rounded to whole px. A slot has no box, and so says nothing of what it holds.
    const fits =
      child.offsetParent && top > -2 && top + child.offsetHeight + below < box.clientHeight + 2;
    return fits || display === 'none' || /fixed|absolute/.test(position);
  });

/**
 * Whether an element's vertical range is only something that hangs over its end. `overflow-x: hidden`
 * turns `overflow-y` to `auto`, so any wrapper can have one. Two of three signs must agree: the
 * range is slight, the content fits, and the box is much taller than the screen.
 */
export function scrollsByAccident(element: Element): boolean {
  if (element === element.ownerDocument.scrollingElement) return false;
  /** The most that a glyph or an ornament is taken to hang over, in px. */
  const overhang = 48;
  const isSlight = scrollRange(element, 'y') <= overhang;
  return isSlight === isTall(element) ? isSlight : fitsContent(element as HTMLElement);
}

/** Whether an element's styles let a reader scroll it on an axis, should it have anything to scroll. */
export const allowsScrolling = (element: Element, axis: Axis): boolean =>
  /auto|scroll/.test(getComputedStyle(element)[axis === 'x' ? 'overflowX' : 'overflowY']);

/** Whether an element is there for a reader to scroll on an axis. */
export const scrolls = (element: Element, axis: Axis): boolean =>
  allowsScrolling(element, axis) &&
  scrollRange(element, axis) > 0 &&
  (axis === 'x' || !scrollsByAccident(element));

/** The ancestors that an element is laid out in, nearest first. A positioned box skips some. */
export function containers(element: Element): Element[] {
  let escaping = '';
  return lineage(element).filter((node): node is Element => {
    if (node.nodeType !== 1 || escaping === 'top layer') return false;
    const { position, transform } = getComputedStyle(node as Element);
    if (transform === 'none' && (escaping === 'fixed' || (escaping && position === 'static'))) {
      return false;
    }
    escaping = /fixed|absolute/.test(position) ? position : '';
    if (escaping && (node as Element).matches(':is(:modal,:popover-open)')) escaping = 'top layer';
    return node !== element;
  });
}

/** The ancestors that clip an element, nearest first. The page itself is not among them. */
export function clippers(element: Element): Element[] {
  const { body, documentElement } = element.ownerDocument;
  return containers(element).filter((node) => {
    const { overflow, display } = getComputedStyle(node);
    return (
      overflow !== 'visible' &&
      node !== documentElement &&
      !/^(inline|contents)$/.test(display) &&
      // The body hands its overflow to the page, unless the root has one of its own.
      (node !== body || getComputedStyle(documentElement).overflow !== 'visible')
    );
  });
}
