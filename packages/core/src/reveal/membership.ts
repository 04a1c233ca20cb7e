import { type Item, items, publicState, type Source } from './item';
import { dismiss, enlist } from './live-window';
import { markShown, STATE, unguard } from './marks';
import { resolveSettings } from './settings';

/** Applies a change in an item's options. A finished item stays finished unless it now repeats. */
export function reconsider(item: Item): void {
  const { element, source, live, state } = item;
  if (live) live.refresh();
  else if (state === 'shown' && !resolveSettings(element, source.optionsOf(element)).once)
    enlist(item);
}

/** Puts an element under a source. One that another source had keeps its state. */
export function adopt(source: Source, element: Element, fresh = !element.isConnected): void {
  const known = items.get(element);
  const item = known ?? {
    element,
    source,
    state: 'hidden',
    fresh,
    gap: -1,
    at: 0,
    live: undefined,
  };
  known?.source.items.delete(known);
  item.source = source;
  source.items.add(item);
  items.set(element, item);
  // A copy of a revealed element comes with a state that is not its own.
  if (!known) element.removeAttribute(STATE);
  else reconsider(item);
  if (item.state !== 'shown') enlist(item, fresh || item.fresh);
}

/** Shows an item and lets go of it. It is remembered as finished if it was. */
export function detach(item: Item): void {
  const { element, source } = item;
  if (!source.items.delete(item)) return;
  item.live?.send('DESTROY');
  dismiss(item);
  if (item.state !== 'shown') {
    items.delete(element);
    if (publicState(item.state) !== 'shown') source.onState?.('shown', element);
  }
  markShown(item);
  unguard(element);
}

/** Shows and forgets all that a source has. */
export function disband(source: Source): void {
  for (const item of source.items) {
    detach(item);
    items.delete(item.element);
  }
}

/** Adopts an element unless a source has it already. */
export function adoptIfFree(source: Source, element: Element, fresh?: boolean): void {
  const known = items.get(element);
  if (!known?.source.items.has(known)) adopt(source, element, fresh);
}

/** Whether a group's child is content: not invisible, and not the panel of a sibling's curtain. */
export const isContent = ({ localName }: Element): boolean =>
  !/^(script|style|template|link|br|sightline-curtain)$/.test(localName);
