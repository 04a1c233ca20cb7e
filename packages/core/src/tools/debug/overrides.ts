import { isPose } from '../../reveal/effects/keyframes';
import { poseFor } from '../../reveal/effects/pose';
import { boxKeyframes } from '../../reveal/effects/pose-keyframes';
import type { Item } from '../../reveal/item';
import { isRendered } from '../../sensor/geometry';
import { effectOf } from './find-item';
import type { Finding } from './types';

/** For each property, a keyframe that changes its value and moves nothing on the page. */
const PROBES = {
  opacity: { opacity: 0.12345 },
  transform: { transform: 'translateZ(1px)', composite: 'add' },
  translate: { translate: '0 0 1px', composite: 'add' },
  scale: { scale: '1 1 2', composite: 'add' },
  rotate: { rotate: '360deg', composite: 'add' },
} satisfies Record<string, Keyframe>;

type Property = keyof typeof PROBES;

/** Only `!important` outranks an animation. A stylesheet from another origin cannot be searched for it. */
function resistsAnimation(element: Element, property: Property): boolean {
  const style = getComputedStyle(element);
  const before = style[property];
  const probe = element.animate([PROBES[property], PROBES[property]], 1000);
  const after = style[property];
  probe.cancel();
  return after === before;
}

function keyframesOf(item: Item): Keyframe[] {
  const { element } = item;
  const effect = effectOf(item);
  if (isPose(effect)) return boxKeyframes(poseFor(effect, '1px', element), element);
  return Array.isArray(effect) ? effect : [];
}

/** The page's `!important` styles that keep an item's effect from showing. */
export function findOverrides(item: Item): Finding | undefined {
  const { element } = item;
  // Without a box of its own, it reports no transform at all.
  const frames = isRendered(element) ? keyframesOf(item) : [];
  const style = (Object.keys(PROBES) as Property[])
    .filter((name) => frames.some((frame) => name in frame) && resistsAnimation(element, name))
    .map((name) => `${name}: ${getComputedStyle(element)[name]} !important`)
    .join(' and ');
  return style ? { reason: 'overridden-by-css', style } : undefined;
}
