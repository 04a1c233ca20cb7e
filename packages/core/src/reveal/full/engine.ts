import { publicState } from '../../machine/states';
import type { StartLifecycle } from '../../machine/types';
import { warnUnknown } from '../../shared/option';
import { flush } from '../../shared/scheduler';
import type { Command } from '../item';
import { STATE, stopGuarding } from '../marks';
import { CODE_OPTIONS, kebabCase, optionFor, TEXT_OPTIONS } from '../options/names';
import { type FullEngine, type Item, items } from './item/item';
import { markShown } from './item/mark-shown';
import { resolveSettings } from './options/settings';
import { addToWindow, flushInTests, removeFromWindow, reset, show } from './window/live-window';

/** Applies a change in an item's options. A finished item stays finished unless it now repeats. */
function update(item: Item): void {
  const { element, source, live, state } = item;
  if (live) live.refresh();
  else if (state === 'shown' && !resolveSettings(element, source.optionsOf(element)).once)
    addToWindow(item);
}

function add(item: Item): void {
  const { element } = item;
  if (items.get(element) !== item) {
    items.set(element, Object.assign(item, { gap: undefined, travel: 0, live: undefined }));
    item.hadState = element.hasAttribute(STATE);
    // A copy of a revealed element comes with a state that is not its own.
    if (item.state !== 'shown') element.removeAttribute(STATE);
  }
  update(item);
  if (item.state !== 'shown') addToWindow(item, item.isFresh || !element.isConnected);
  else if (!item.live) markShown(item);
  flushInTests();
}

function destroy(item: Item): void {
  const { element, source } = item;
  item.live?.send({ type: 'DESTROY' });
  removeFromWindow(item);
  if (item.state !== 'shown') items.delete(element);
  if (publicState(item.state) !== 'shown') source.onState?.('shown', element);
  markShown(item);
  stopGuarding(element);
}

function command(item: Item, type: Command): void {
  if (type === 'ADD') add(item);
  else if (type === 'UPDATE') update(item);
  else if (type === 'DESTROY') destroy(item);
  else {
    // An item that has only just been added is armed first.
    flush();
    if (type === 'SHOW' && item.state !== 'shown') show(item);
    if (type === 'RESET' && item.state !== 'hidden') reset(item);
  }
}

/** The full engine, with one of the two runners of the machine. */
export const createFullEngine = (startLifecycle: StartLifecycle): FullEngine => ({
  vocabulary: __DEV__ && { optionNames: [...TEXT_OPTIONS, ...CODE_OPTIONS], warnUnknown },
  attributeNames: TEXT_OPTIONS.map(kebabCase),
  optionFor,
  command,
  syncPause: ({ live }: Item) => live?.syncPause(),
  startLifecycle,
});
