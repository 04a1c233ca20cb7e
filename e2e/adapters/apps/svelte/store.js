import { writable } from 'svelte/store';

/** The props, in the one form that reads alike in Svelte 4 and in runes mode. */
export const page = writable();
