// AOS 2 ignores an `anchorPlacement` given to `init()`, and sites pass one all the same. Read as AOS 3
// reads it, it can leave their first screen blank.

import { parsePlacement } from '../../reveal/full/options/parsers';
import { heightInSight, isRendered, pageOf } from '../../sensor/geometry';
import { warnThat } from '../../shared/report';
import type { Translation } from './options';
import type { AosOptions } from './types';

const mayBeIgnored = ({ version, anchorPlacement }: AosOptions): boolean =>
  !version && anchorPlacement !== 'top-bottom';

/** Whether an element's placement is one that AOS 2 would ignore, on a site that may be using it. */
export const isPlacementInDoubt = (element: Element, global: AosOptions): boolean =>
  mayBeIgnored(global) && !element.getAttribute('data-aos-anchor-placement');

/** Only the first screen is spared, so the rest of any such page may be blank for a while. */
export function warnOfPlacement(global: AosOptions): void {
  if (!mayBeIgnored(global)) return;
  const advice = 'Pass version: 2 if the site ran AOS 2, or else version: 3';
  const complaint = `delays reveals, where AOS 2 ignores it. ${advice}`;
  warnThat(undefined, 'anchorPlacement', global.anchorPlacement, complaint);
}

/** Whether AOS 2 would find an element or anchor reached before any scrolling, and its placement not. */
export function isHeldOnFirstScreen(subject: Element, options: Translation): boolean {
  if (!isRendered(subject)) return false;
  const [edge = 0, line = 1] = parsePlacement(options.anchorPlacement) ?? [];
  const screen = heightInSight(pageOf(subject));
  const { top, height } = subject.getBoundingClientRect();
  const depth = top + scrollY - options.rootMargin.bottom;
  return depth < screen && depth + edge * height > line * screen;
}
