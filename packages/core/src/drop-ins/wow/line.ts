import { allowsScrolling, clippers, containers } from '../../sensor/scrollers';

/**
 * Whether an element has reached its line, in the window and in each scroller around it. Only
 * vertical position counts, so a carousel's slides are all reached with their row. The offset
 * counts where WOW.js applies it. Any other scroller may be one by accident, which nobody scrolls.
 */
export function isReached(box: Element, offset: number, scrollContainer?: Element): boolean {
  const { top, bottom } = box.getBoundingClientRect();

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

  return (
    // A phone's window is taller than the page's `clientHeight` once its address bar has gone.
    isReachedIn(document.scrollingElement ?? document.documentElement, 0, offset, innerHeight) &&
    box.getClientRects().length > 0 &&
    clippers(box)
      .filter((clipper) => clipper === scrollContainer || allowsScrolling(clipper, 'y'))
      .every((scroller) =>
        isReachedIn(
          scroller,
          scroller.getBoundingClientRect().top,
          scroller === scrollContainer ? offset : 0,
        ),
      )
  );
}
