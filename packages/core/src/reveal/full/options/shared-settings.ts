import type { RevealOptions } from '../../options/types';
import { resolveSettings, type Settings } from './settings';

/** The settings of the batch of elements that is being set up, by their options. */
const batch = new Map<RevealOptions, Settings>();

/** Whether the options mean the same on any element: no selector, no `em` and no function. */
const isUniform = (element: Element, options: RevealOptions): boolean =>
  element.ownerDocument === document &&
  !(options.root || options.anchor || options.media || options.disabled) &&
  !/em/i.test(JSON.stringify([options.rootMargin, options.offset]));

/** Like `resolveSettings`, but elements that are set up together with one options object share. */
export function sharedSettings(element: Element, options: RevealOptions): Settings {
  if (!isUniform(element, options)) return resolveSettings(element, options);
  if (!batch.size) queueMicrotask(() => batch.clear());
  const settings = batch.get(options) ?? resolveSettings(element, options);
  batch.set(options, settings);
  return settings;
}
