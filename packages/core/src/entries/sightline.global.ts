// The script-tag build: `window.Sightline`, with the page already scanned.

import { namedEffects } from '../add-ons/named-effects';
import * as lite from './lite';

export * from './lite';

/** Adds the names of the add-on's effects. Options that are no object are left to be warned of. */
const withNames = (options?: lite.RevealOptions): lite.RevealOptions =>
  options && typeof options !== 'object'
    ? options
    : { ...options, effects: { ...namedEffects, ...options?.effects } };

export const reveal: typeof lite.reveal = (target, options) =>
  lite.reveal(target, withNames(options));

export const revealGroup: typeof lite.revealGroup = (parent, options) =>
  lite.revealGroup(parent, withNames(options));

export const scan: typeof lite.scan = (root, defaults) => lite.scan(root, withNames(defaults));

/** The handle of the scan that the script starts by itself. */
export const page = scan();
