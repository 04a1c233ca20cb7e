import { mark } from '../../marks';
import { resolveSettings } from '../options/settings';
import type { Item } from './item';

/** Marks an item as shown without activating it. */
export function markShown({ element, source }: Item): void {
  const options = source.optionsOf(element);
  const mayHaveClasses = options.classes || options.media;
  mark(element, 'shown', mayHaveClasses && resolveSettings(element, options).classes);
}
