// AOS 2 ignores an `anchorPlacement` given to `init()`, and sites pass one all the same. Read as AOS 3
// reads it, it can leave their first screen blank.

import { parsePlacement } from '../../reveal/full/options/parsers';
import { heightInSight, isRendered, pageOf } from '../../sensor/geometry';
import { parseElement } from '../../shared/parse';
import { warn } from '../../shared/report';
import type { Translation } from './options';
import type { AosOptions } from './types';

/** Whether an element's placement is one that AOS 2 would ignore, on a site that may be using it. */
export const isPlacementInDoubt = (element: Element, global: AosOptions): boolean =>
  !global.version &&
  global.anchorPlacement !== 'top-bottom' &&
  !element.getAttribute('data-aos-anchor-placement');

export function warnOfPlacement({ anchorPlacement }: AosOptions): void {
  const advice = 'Pass version: 2 to ignore it everywhere, or version: 3 to apply it there too';
  const text = `read by AOS 2, so the first screen shows without it. ${advice}`;
  warn(undefined, 'anchorPlacement', anchorPlacement, text);
}

/** A line at the top holds everything back until it is leaving, so it is suspect on any page. */
export function checkPlacement(global: AosOptions): void {
  if (!global.version && global.anchorPlacement?.endsWith('top')) warnOfPlacement(global);
}

/** Whether AOS 2 would show an element before any scrolling, while its placement holds it back. */
export function isHeldOnFirstScreen(element: Element, options: Translation): boolean {
  const subject = (options.anchor && parseElement(options.anchor, element)) || element;
  if (!isRendered(subject)) return false;
  const [edge = 0, line = 1] = parsePlacement(options.anchorPlacement) ?? [];
  const screen = heightInSight(pageOf(element));
  const { top, height } = subject.getBoundingClientRect();
  const depth = top + scrollY - options.rootMargin.bottom;
  return depth < screen && depth + edge * height > line * screen;
}
