// The debugging add-on. It works with sightline.global.js, aos.global.js, or a page's own bundle.

import { debug, explain } from '../tools/debug';
import { addToGlobal, loadedMembers } from './add-on';

if (!loadedMembers<{ explain: unknown }>().explain) addToGlobal({ debug, explain });
