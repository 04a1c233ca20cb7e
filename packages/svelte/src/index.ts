// The build makes `./lite` from this file, by changing where core is imported from.
import {
  entranceProps,
  type RevealOptions,
  revealGroup as startGroup,
  reveal as startReveal,
} from '@sightline/core';
import type { Entrance } from '../../shared/reveal';
import { createDirective, type Directive } from './action';
import { bindDefaults, type Defaults } from './defaults';
import {
  createRevealDirective,
  createRevealStore,
  type RevealStoreOf,
  toAttributes,
} from './reveal';

export * from './common';
export type { RevealOptions };
export type RevealStore = RevealStoreOf<RevealOptions>;
export type SightlineDefaults = Defaults<RevealOptions>;

/** Reveals the element as it scrolls into view. Takes an effect's name or options. */
export const reveal = /* @__PURE__ */ createRevealDirective<RevealOptions>(startReveal);

/** Reveals the element's children, including those added later. */
export const revealGroup = /* @__PURE__ */ createRevealDirective<RevealOptions>(startGroup);

/** Attributes to spread beside `use:reveal`, so that `initial: 'load'` plays from the server's HTML. */
export const entrance = (options: RevealOptions): Entrance<string> =>
  toAttributes(entranceProps(options));

/** The same, beside `use:revealGroup`. */
export const groupEntrance = (options: RevealOptions): Entrance<string> =>
  toAttributes(entranceProps(options, true));

/** Makes a `reveal` directive that is also a store of its state, and has its controls. */
export const createReveal = (): RevealStore => createRevealStore(startReveal);

/** Makes a `revealGroup` directive that is also a store of its state, and has its controls. */
export const createRevealGroup = (): RevealStore => createRevealStore(startGroup);

/** Sets default options for the element and those inside it. Nested ones merge. */
export const defaults: Directive<SightlineDefaults> = /* @__PURE__ */ createDirective(bindDefaults);
