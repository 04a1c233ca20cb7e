import { isPlaying } from '../../machine/states';
import { isPose, movesBox } from '../../reveal/effects/keyframes';
import { moves, poseOf } from '../../reveal/effects/pose';
import type { Item as FullItem } from '../../reveal/full/item/item';
import type { Item } from '../../reveal/item';
import { isRendered } from '../../sensor/geometry';
import { findConcealment, undisplayedAround } from './concealment';
import { missingForEntrance } from './entrance';
import { effectOf, isFull, isWithOtherVersion, stateOf } from './find-item';
import { findGradientAncestor } from './gradient';
import { findOverrides } from './overrides';
import type { Finding } from './types';
import { findMiniWait, findWait } from './waiting';

/** An image or a drawing is inline too, but has a client box, and can be transformed. */
const isInlineText = (element: Element): boolean =>
  getComputedStyle(element).display === 'inline' &&
  !element.clientWidth &&
  (element as HTMLElement).offsetWidth > 0;

function hasMovingEffect(item: Item): boolean {
  const effect = effectOf(item);
  return isPose(effect) ? moves(poseOf(effect)) : Array.isArray(effect) && movesBox(effect);
}

function diagnoseUnregistered(element: Element): Finding {
  const concealment = findConcealment(element);
  return concealment?.reason === 'ancestor-waiting'
    ? concealment
    : { ...concealment, reason: 'not-registered' };
}

function diagnoseDormant({ element, gap }: FullItem): Finding {
  // Reading a style before the first survey would make the element count as painted.
  if (gap === undefined) return { reason: 'pending' };
  if (isRendered(element)) return { reason: 'outside-live-window' };
  return { reason: 'no-box', culprit: undisplayedAround(element) };
}

function diagnoseRevealed(item: Item): Finding {
  const concealment = findConcealment(item.element);
  if (concealment) return concealment;
  // A script that comes after the stylesheet's entrance finds the element painted.
  const hasEntered = item.reason === 'painted' && !missingForEntrance(item.element);
  if (item.reason && !hasEntered) return { reason: item.reason };
  const gradient = findGradientAncestor(item.element);
  if (gradient) return gradient;
  if (isInlineText(item.element) && hasMovingEffect(item)) return { reason: 'inline' };
  const overrides = findOverrides(item);
  if (overrides) return overrides;
  if (!isPlaying(item.state)) return { reason: 'played' };
  return { reason: item.source.isPaused ? 'paused' : 'playing' };
}

/** Why an element is as it is: what its item has recorded, and what can be measured besides. */
export function diagnose(element: Element, item: Item | undefined): Finding {
  if (isWithOtherVersion(element)) return { reason: 'other-version' };
  if (!item) return diagnoseUnregistered(element);
  if (item.state !== 'hidden') return diagnoseRevealed(item);
  if (!isFull(item))
    return stateOf(element) === 'hidden' ? findMiniWait(item) : { reason: 'pending' };
  return item.live ? findWait(element, item.live, !!item.source.isPaused) : diagnoseDormant(item);
}
