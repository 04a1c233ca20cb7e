// The small script-tag build: `window.Sightline`, with the page already scanned.

import { inView, reveal, revealGroup, scan } from '../entries/mini';
import { addToGlobal, loadedMembers } from './add-on';

// A theme and a plugin may each bring a script tag. Either of ours does all that this one would.
if (!loadedMembers<{ page: unknown }>().page) {
  addToGlobal({ inView, reveal, revealGroup, scan, page: scan() });
}
