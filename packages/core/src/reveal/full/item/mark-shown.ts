import { resolveSettings } from '../options/settings';
import { markWithClasses } from './classes';
import type { Item } from './item';

/** Marks an item as shown without activating it. */
export function markShown({ element, source }: Item): void {
  const options = source.optionsOf(element);
  const mayHaveClasses = options.classes || options.media;
  markWithClasses(element, 'shown', mayHaveClasses && resolveSettings(element, options).classes);
}
