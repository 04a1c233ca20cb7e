import { publicState } from '../../machine/states';
import type { RevealState } from '../../machine/types';
import { claims, FORMAT } from '../../reveal/claim';
import type { ResolvedEffect } from '../../reveal/effects/keyframes';
import type { Item as FullItem } from '../../reveal/full/item/item';
import { resolveSettings, type Settings } from '../../reveal/full/options/settings';
import type { Item } from '../../reveal/item';
import { isWithLegacy } from '../../reveal/legacy';
import { STATE } from '../../reveal/marks';
import { isClaimed } from '../../reveal/membership';
import { type MiniSettings, resolveMini } from '../../reveal/mini/settings';
import type { Explanation } from './types';

/** An element's item, whichever engine or copy of the package has it, if this copy can read it. */
export function findItem(element: Element): Item | undefined {
  const claim = claims().get(element);
  // A claim that was let go of is out of date once 0.3.0 has the element.
  const isCurrent = claim?.release || !isWithLegacy(element);
  return claim?.format === FORMAT && isCurrent ? (claim as Item) : undefined;
}

export const isWithOtherVersion = (element: Element): boolean =>
  !findItem(element) && isClaimed(element);

export const isFull = (item: Item): item is FullItem => 'live' in item;

/** What the full engine keeps of an item while it is near. */
export const liveOf = (item: Item | undefined): FullItem['live'] =>
  item && isFull(item) ? item.live : undefined;

/** An item that has not been hidden yet is untouched, whatever its machine would start from. */
export function stateOf(element: Element): Explanation['state'] {
  const written = element.getAttribute(STATE) as RevealState | null;
  const item = findItem(element);
  if (!item) return (isClaimed(element) && written) || 'untouched';
  const isArmed = isFull(item) ? item.live : written === 'hidden';
  return item.state === 'hidden' && !isArmed ? 'untouched' : publicState(item.state);
}

/** An item's settings as its engine reads them, from its own options or from others. */
export const settingsOf = (
  item: Item,
  options = item.source.optionsOf(item.element),
): Settings | MiniSettings => (isFull(item) ? resolveSettings : resolveMini)(item.element, options);

/** A finished item keeps no settings, so they may have to be read again. */
export const effectOf = (item: Item): ResolvedEffect =>
  (liveOf(item)?.settings ?? settingsOf(item)).effect;

/** The settings of an item of the small engine, as the full engine would have them. */
export function asFullSettings({ element, source }: Item): Settings {
  const { effect, offset, threshold } = source.optionsOf(element);
  return resolveSettings(element, { effect, offset, threshold });
}
