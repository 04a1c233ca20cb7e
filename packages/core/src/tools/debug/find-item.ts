import { publicState } from '../../machine/states';
import type { Item as FullItem } from '../../reveal/full/item/item';
import { resolveSettings, type Settings } from '../../reveal/full/options/settings';
import { type Item, items } from '../../reveal/item';
import { STATE } from '../../reveal/marks';
import { type MiniSettings, resolveMini } from '../../reveal/mini/settings';
import type { Explanation } from './types';

/** An element's item, whichever engine or copy of the package has it. */
export const findItem = (element: Element): Item | undefined => items().get(element);

export const isFull = (item: Item): item is FullItem => 'live' in item;

/** What the full engine keeps of an item while it is near. */
export const liveOf = (item: Item | undefined): FullItem['live'] =>
  item && isFull(item) ? item.live : undefined;

/** An item that has not been hidden yet is untouched, whatever its machine would start from. */
export function stateOf(item: Item | undefined): Explanation['state'] {
  if (!item) return 'untouched';
  const isArmed = isFull(item) ? item.live : item.element.getAttribute(STATE) === 'hidden';
  return item.state === 'hidden' && !isArmed ? 'untouched' : publicState(item.state);
}

/** An item's settings as its engine reads them, from its own options or from others. */
export const settingsOf = (
  item: Item,
  options = item.source.optionsOf(item.element),
): Settings | MiniSettings => (isFull(item) ? resolveSettings : resolveMini)(item.element, options);
