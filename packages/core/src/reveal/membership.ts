import { publicState } from '../machine/states';
import { createItem, type Item, items, type Source } from './full/item/item';
import { markShown } from './full/item/mark-shown';
import { resolveSettings } from './full/options/settings';
import { addToWindow, removeFromWindow } from './full/window/live-window';
import { STATE, stopGuarding } from './marks';

/** Applies a change in an item's options. A finished item stays finished unless it now repeats. */
export function update(item: Item): void {
  const { element, source, live, state } = item;
  if (live) live.refresh();
  else if (state === 'shown' && !resolveSettings(element, source.optionsOf(element)).once)
    addToWindow(item);
}

/** Puts an element under a source. One that another source had keeps its state. */
export function add(source: Source, element: Element, isFresh = !element.isConnected): void {
  const known = items.get(element);
  const item = known ?? createItem(element, source, isFresh);
  known?.source.items.delete(known);
  item.source = source;
  source.items.add(item);
  items.set(element, item);
  // A copy of a revealed element comes with a state that is not its own.
  if (!known) element.removeAttribute(STATE);
  else update(item);
  if (item.state !== 'shown') addToWindow(item, isFresh || item.isFresh);
  else if (!item.live) markShown(item);
}

/** Adds an element unless a source has it already. */
export function addIfFree(source: Source, element: Element, isFresh?: boolean): void {
  const known = items.get(element);
  if (!known?.source.items.has(known)) add(source, element, isFresh);
}

/** Shows an item and lets go of it. It is remembered as finished if it was. */
export function remove(item: Item): void {
  const { element, source } = item;
  if (!source.items.delete(item)) return;
  item.live?.send({ type: 'DESTROY' });
  removeFromWindow(item);
  if (item.state !== 'shown') {
    items.delete(element);
    if (publicState(item.state) !== 'shown') source.onState?.('shown', element);
  }
  markShown(item);
  stopGuarding(element);
}

/** Shows and forgets all that a source has. */
export function removeAll(source: Source): void {
  for (const item of source.items) {
    remove(item);
    items.delete(item.element);
  }
}

/** Whether a group's child is content: not invisible, nor put there by an effect or a translator. */
export const isContent = ({ localName }: Element): boolean =>
  !/^(script|style|template|link|br|font|sightline-.*)$/.test(localName);
