// The add-on to the script-tag build: the text effects, the curtain and the scroll spy.
import { curtain } from '../add-ons/curtain';
import { count, text } from '../add-ons/text';
import { spy } from '../observe/spy';
import { addToGlobal, loadedMembers } from './add-on';

const extras = { count, curtain, spy, text };

export type Extras = typeof extras;

if (!loadedMembers<Extras>().text) addToGlobal(extras);
