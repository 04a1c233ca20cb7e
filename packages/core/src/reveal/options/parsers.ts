import { clean } from '../../shared/parse';
import type { Initial } from './types';

export const TIME = 'a time such as 500, 500ms or 0.5s';
export const BOOLEAN = 'true or false';
export const INITIAL = 'auto, show, animate or load';

export const parseInitial = (value: unknown): Initial | undefined =>
  (['auto', 'show', 'animate', 'load'] as const).find((choice) => choice === clean(value));

/** Any easing that CSS has. Throws on one that the browser refuses. */
export function parseCssEasing(value: unknown): string {
  const easing = clean(value);
  if (typeof KeyframeEffect === 'function') new KeyframeEffect(null, null, { easing });
  return easing;
}
