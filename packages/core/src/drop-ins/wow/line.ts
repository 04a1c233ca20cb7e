import { allowsScrolling, clippers, containers } from '../../sensor/scrollers';

/** Where an element's top and bottom edges are, in px from the top of the window. */
export type Locate = (element: Element) => { top: number; bottom: number };

const whereDrawn: Locate = (element) => element.getBoundingClientRect();

/**
 * Locates elements as WOW.js does: in the layout, whatever transforms move them. The result holds
 * until anything scrolls.
 */
export function locateInLayout(): Locate {
  const scrolled = new Map<Element, number>();

  function scrolledAround({ parentElement: parent }: Element): number {
    if (!parent) return 0;
    if (!scrolled.has(parent)) scrolled.set(parent, parent.scrollTop + scrolledAround(parent));
    return scrolled.get(parent) as number;
  }

  return (element) => {
    // SVG has no place in the layout, and goes by the HTML around it.
    let laidOut = element as HTMLElement;
    while (laidOut.offsetTop === undefined && laidOut.parentElement) {
      laidOut = laidOut.parentElement;
    }
    let top = -scrolledAround(laidOut);
    for (let box = laidOut; box; box = box.offsetParent as HTMLElement) top += box.offsetTop;
    return { top, bottom: top + laidOut.offsetHeight };
  };
}

/** How far in from the bottom edge an element is reached, in px, and the scroller that the site names. */
export interface Line {
  offset: number;
  scrollContainer: Element | undefined;
}

/**
 * Whether an element has reached its line, in the window and in each scroller around it. Only
 * vertical position counts, so a carousel's slides are all reached with their row. The offset
 * counts where WOW.js applies it. Any other scroller may be one by accident, which nobody scrolls.
 */
function isReachedAt(box: Element, { offset, scrollContainer }: Line, locate: Locate): boolean {
  const { top, bottom } = locate(box);
  const page = document.scrollingElement ?? document.documentElement;

  function isReachedIn(
    scroller: Element,
    edge: number,
    inset: number,
    height = scroller.clientHeight,
  ): boolean {
    if (bottom < edge) return false;
    if (top <= edge + scroller.clientHeight - inset) return true;
    // Being in sight is enough where scrolling cannot bring it closer: at the end, or if it is fixed.
    return (
      top < edge + height &&
      (scroller.scrollHeight - scroller.scrollTop < height + 1 ||
        !containers(box).includes(scroller))
    );
  }

  function isReachedInScroller(scroller: Element): boolean {
    const edge = locate(scroller).top;
    if (scroller !== scrollContainer) return isReachedIn(scroller, edge, 0);
    // WOW.js draws its line in the window, even where that is below the end of the scroller.
    return top <= page.clientHeight - offset || isReachedIn(scroller, edge, offset);
  }

  return (
    // A phone's window is taller than the page's `clientHeight` once its address bar has gone.
    isReachedIn(page, 0, offset, innerHeight) &&
    clippers(box)
      .filter((clipper) => clipper === scrollContainer || allowsScrolling(clipper, 'y'))
      .every(isReachedInScroller)
  );
}

const isCarried = (box: Element): boolean =>
  !!box.parentElement?.closest('[data-reveal-state=animating]');

/**
 * Whether an element is reached by its place in the layout, or else where it is drawn: a fixed one
 * is, and a page may scroll by transforms. An ancestor's entrance only carries it past.
 */
export const isReached = (box: Element, line: Line, inLayout: Locate): boolean =>
  isReachedAt(box, line, inLayout) || (isReachedAt(box, line, whereDrawn) && !isCarried(box));
