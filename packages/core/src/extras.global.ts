// The add-on to the script-tag build: the text effects, the curtain and the scroll spy.
import { curtain } from './curtain';
import { addToGlobal } from './shared/add-on';
import { spy } from './spy';
import { count, text } from './text';

const extras = { count, curtain, spy, text };

export type Extras = typeof extras;

addToGlobal(extras);
