// The debugging add-on. It works with sightline.global.js, aos.global.js, or a page's own bundle.
import { debug, explain } from './debug';
import { addToGlobal } from './shared/add-on';

addToGlobal({ debug, explain });
