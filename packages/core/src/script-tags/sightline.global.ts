// The script-tag build: `window.Sightline`, with the page already scanned.

import * as lite from '../entries/lite';
import { STATE } from '../reveal/marks';
import { addToGlobal, loadedMembers } from './add-on';
import { namedEffects } from './named-effects';

/** Adds the names of the add-on's effects. Options that are no object are left to be warned of. */
const withNames = (options?: lite.RevealOptions): lite.RevealOptions =>
  options && typeof options !== 'object'
    ? options
    : { ...options, effects: { ...namedEffects, ...options?.effects } };

const reveal: typeof lite.reveal = (target, options) => lite.reveal(target, withNames(options));

const revealGroup: typeof lite.revealGroup = (parent, options) =>
  lite.revealGroup(parent, withNames(options));

const scan: typeof lite.scan = (root, defaults) => lite.scan(root, withNames(defaults));

/** Scans the page. A scan of mini.global.js gives way, unless that would replay what it has shown. */
function scanPage(earlier: lite.ScanHandle | undefined): lite.ScanHandle {
  if (earlier && document.querySelector(`[${STATE}]`)) return earlier;
  earlier?.destroy();
  return scan();
}

// A theme and a plugin may each bring this script. The first one stands.
const { page, track } = loadedMembers<typeof lite & { page: lite.ScanHandle }>();
if (!page || !track) addToGlobal({ ...lite, reveal, revealGroup, scan, page: scanPage(page) });
