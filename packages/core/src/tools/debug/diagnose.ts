import { isPlaying, publicState } from '../../machine/states';
import { movesBox } from '../../reveal/effects/keyframes';
import { movesOn, presets } from '../../reveal/effects/presets';
import type { Item } from '../../reveal/full/item/item';
import { resolveSettings } from '../../reveal/full/options/settings';
import { isRendered } from '../../sensor/geometry';
import { findConcealment, undisplayedAround } from './concealment';
import type { Explanation, Finding } from './types';
import { findWait } from './waiting';

/** An item that is not live has not been hidden, whatever its machine would start from. */
export const stateOf = (item: Item | undefined): Explanation['state'] =>
  !item || (!item.live && item.state === 'hidden') ? 'untouched' : publicState(item.state);

/** An image or a drawing is inline too, but has a client box, and can be transformed. */
const isInlineText = (element: Element): boolean =>
  getComputedStyle(element).display === 'inline' &&
  !element.clientWidth &&
  (element as HTMLElement).offsetWidth > 0;

function hasMovingEffect({ element, source, live }: Item): boolean {
  // A finished item keeps no settings.
  const { effect } = live?.settings ?? resolveSettings(element, source.optionsOf(element));
  if (typeof effect !== 'string') return Array.isArray(effect) && movesBox(effect);
  return movesOn(presets[effect], 'x') || movesOn(presets[effect], 'y');
}

function diagnoseUnregistered(element: Element): Finding {
  const concealment = findConcealment(element);
  return concealment?.reason === 'ancestor-waiting'
    ? concealment
    : { ...concealment, reason: 'not-registered' };
}

function diagnoseDormant({ element, gap }: Item): Finding {
  // Reading a style before the first survey would make the element count as painted.
  if (gap === undefined) return { reason: 'pending' };
  if (isRendered(element)) return { reason: 'outside-live-window' };
  return { reason: 'no-box', culprit: undisplayedAround(element) };
}

function diagnoseRevealed(item: Item): Finding {
  const concealment = findConcealment(item.element);
  if (concealment) return concealment;
  if (item.reason) return { reason: item.reason };
  if (isInlineText(item.element) && hasMovingEffect(item)) return { reason: 'inline' };
  if (!isPlaying(item.state)) return { reason: 'played' };
  return { reason: item.source.isPaused ? 'paused' : 'playing' };
}

/** Why an element is as it is: what its item has recorded, and what can be measured besides. */
export function diagnose(element: Element, item: Item | undefined): Finding {
  if (!item) return diagnoseUnregistered(element);
  if (item.state !== 'hidden') return diagnoseRevealed(item);
  return item.live ? findWait(element, item.live, !!item.source.isPaused) : diagnoseDormant(item);
}
