import { clean } from '../../shared/parse';

export const TIME = 'a time such as 500, 500ms or 0.5s';
export const BOOLEAN = 'true or false';
export const INITIAL = 'auto or show or animate';

export const parseInitial = (value: unknown): 'auto' | 'show' | 'animate' | undefined =>
  (['auto', 'show', 'animate'] as const).find((choice) => choice === clean(value));

/** Any easing that CSS has. Throws on one that the browser refuses. */
export function parseCssEasing(value: unknown): string {
  const easing = clean(value);
  if (typeof KeyframeEffect === 'function') new KeyframeEffect(null, null, { easing });
  return easing;
}
