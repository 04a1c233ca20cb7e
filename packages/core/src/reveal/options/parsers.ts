import { clean } from '../../shared/parse';
import { nearCurve } from './near-curve';
import type { Initial } from './types';

export const TIME = 'a time such as 500, 500ms or 0.5s';
export const BOOLEAN = 'true or false';
export const INITIAL = 'auto, show, animate or load';

export const parseInitial = (value: unknown): Initial | undefined =>
  (['auto', 'show', 'animate', 'load'] as const).find((choice) => choice === clean(value));

/** An easing as CSS writes it, from that, from `easeInOut` and its like, or from a Bézier's four numbers. */
export const cssEasing = (value: unknown): string =>
  clean(value)
    .replace(/^ease(in|out)(out)?$/, (name) => name.replace(/in|out/g, '-$&'))
    .replace(/^\[?([-\d.,\s]+)\]?$/, 'cubic-bezier($1)');

/** `cssEasing`, which throws on one that the browser refuses. */
export function parseCssEasing(value: unknown): string {
  const easing = nearCurve(cssEasing(value));
  if (typeof KeyframeEffect === 'function') new KeyframeEffect(null, null, { easing });
  return easing;
}
