// The debugging add-on. It works with sightline.global.js, aos.global.js, or a page's own bundle.

import { addToGlobal } from '../shared/add-on';
import { debug, explain } from '../tools/debug';

addToGlobal({ debug, explain });
