// A carousel may be set up, or a preloader lifted, at any time after `init()`.

import { hasLayout } from '../../reveal/full/window/survey';
import { scheduleFrame } from '../../shared/scheduler';
import { lineage } from '../../shared/tree';

type LayoutListener = (mayHaveMoved: (element: Element) => boolean) => void;

let listener: LayoutListener | undefined;
let sizes: ResizeObserver | undefined;
const watched = new WeakSet<Element>();
const changed = new Set<Node>();

function report(): void {
  listener?.((element) => lineage(element).some((node) => changed.has(node)));
  changed.clear();
}

/** Sets the one listener, which hears of changes in the frame after them. */
export function followLayout(onChange: LayoutListener): void {
  listener = onChange;
}

/** Notes that an element, or anything in it, may have moved. */
export function noteChange(element: Element): void {
  if (!hasLayout()) return;
  changed.add(element);
  scheduleFrame(report);
}

/** Notes each change of an element's size from now on. */
export function watchSize(element: Element): void {
  if (watched.has(element)) return;
  watched.add(element);
  sizes ??= new ResizeObserver((entries) => {
    for (const { target } of entries) noteChange(target);
  });
  // Observing from within another ResizeObserver's turn would raise its loop error.
  scheduleFrame(() => sizes?.observe(element));
}
