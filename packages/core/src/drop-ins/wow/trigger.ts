import type { Observe } from '../../reveal/mini/sensor';
import type { Reading } from '../../sensor/types';
import { schedule, scheduleFrame } from '../../shared/scheduler';
import { lineage } from '../../shared/tree';
import { isReached, locateInLayout } from './line';
import { ownOffset, type WowSettings } from './settings';

interface Watch {
  offset: number;
  listener: (reading: Reading) => void;
  inView?: boolean;
}

/**
 * Makes the engine's trigger. It measures only what may have moved, and at most once a frame.
 * Observers only say when to measure, since they cannot see what a carousel cuts off or a
 * transform takes away.
 */
export function createTrigger({ boxClass, offset, scrollContainer }: WowSettings): Observe {
  // The engine shows everything where there is no layout, as in a site's unit tests.
  if (!window.IntersectionObserver || !window.ResizeObserver) return () => () => {};

  const watches = new Map<Element, Watch>();
  const due = new Set<Element>();
  const arrivals = new IntersectionObserver(checkWaiting);
  const displays = new ResizeObserver(checkWaiting);

  /** Whether each box that is due is reached. */
  function judgeDue(): Map<Node, boolean> {
    const inLayout = locateInLayout();
    const verdicts = new Map<Node, boolean>();
    for (const box of due) {
      const watch = watches.get(box);
      if (!watch) continue;
      const hasBox = box.getClientRects().length > 0;
      if (!hasBox) awaitDisplay(box, watch);
      const line = { offset: watch.offset, scrollContainer };
      if (hasBox && isReached(box, line, inLayout)) {
        // Under WOW.js it would show through a box that waits around it. Here that has to start too.
        for (const node of lineage(box).reverse()) verdicts.set(node, true);
      } else if (!verdicts.has(box)) verdicts.set(box, false);
    }
    due.clear();
    return verdicts;
  }

  /** It measures all before it tells any, as a listener changes the page. */
  function measure(): void {
    for (const [node, inView] of judgeDue()) {
      const box = node as Element;
      const watch = watches.get(box);
      if (!watch || watch.inView === inView) continue;
      watch.inView = inView;
      if (inView) unobserve(box);
      else arrivals.observe(box);
      watch.listener({ inView } as Reading);
    }
  }

  /** WOW.js starts what has no box at once, so when it gets one, no offset may hold it back. */
  function awaitDisplay(box: Element, watch: Watch): void {
    watch.offset = Math.min(watch.offset, 0);
    displays.observe(box);
  }

  function unobserve(box: Element): void {
    arrivals.unobserve(box);
    displays.unobserve(box);
  }

  function check(boxes: Iterable<Element>): void {
    for (const box of boxes) due.add(box);
    if (due.size) scheduleFrame(measure);
  }

  function checkAll(): void {
    check(watches.keys());
  }

  function checkWaiting(): void {
    for (const [box, { inView }] of watches) if (!inView) check([box]);
  }

  /** An animation moves nothing but what is inside its element. */
  function checkInside({ target }: { target: EventTarget | null }): void {
    check((target as Element).getElementsByClassName?.(boxClass) ?? []);
  }

  const listeners = Object.entries({
    scroll: checkAll,
    resize: checkAll,
    animationend: checkInside,
  });

  return (box, listener, _, hasEntered) => {
    if (!watches.size) for (const [type, hear] of listeners) addEventListener(type, hear, true);
    // The engine watches a box afresh, as after its play, and only then ends the earlier watch.
    const earlier = watches.get(box);
    const watch: Watch = { offset: earlier?.offset ?? ownOffset(box) ?? offset, listener };
    watches.set(box, watch);
    if (hasEntered && earlier?.inView) watch.inView = true;
    else check([box]);
    // A new box may have moved any other.
    if (earlier) checkInside({ target: box });
    else schedule('read', checkWaiting);
    return () => {
      if (watches.get(box) !== watch) return;
      watches.delete(box);
      unobserve(box);
      if (watches.size) return;
      for (const [type, hear] of listeners) removeEventListener(type, hear, true);
    };
  };
}
