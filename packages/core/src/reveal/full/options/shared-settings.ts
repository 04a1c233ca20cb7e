import { same } from '../../../shared/update';
import { hasOwnXY } from '../../effects/parse-pose';
import type { RevealOptions } from '../../options/types';
import { resolveSettings, type Settings } from './settings';

/** The latest settings of the batch of elements that is being set up, and the options behind them. */
let last: { given: unknown[]; settings: Settings } | undefined;

/** Whether the options mean the same on any element: no selector, no `em`, no function and no shape's `x`. */
const isUniform = (element: Element, options: RevealOptions): boolean =>
  element.ownerDocument === document &&
  !hasOwnXY(element) &&
  !(options.root || options.anchor || options.media || options.disabled) &&
  !/em/i.test(JSON.stringify([options.rootMargin, options.offset]));

/** Like `resolveSettings`, but neighbours that are set up together with equal options share. */
export function sharedSettings(element: Element, options: RevealOptions): Settings {
  if (!isUniform(element, options)) return resolveSettings(element, options);
  if (!last) {
    queueMicrotask(() => {
      last = undefined;
    });
  }
  const given = Object.entries(options).flat();
  if (!last || !same(given, last.given))
    last = { given, settings: resolveSettings(element, options) };
  return last.settings;
}
