// The debugging add-on. It works with sightline.global.js, aos.global.js, or a page's own bundle.

import { addToGlobal, loadedMembers } from '../shared/add-on';
import { debug, explain } from '../tools/debug';

if (!loadedMembers<{ explain: unknown }>().explain) addToGlobal({ debug, explain });
