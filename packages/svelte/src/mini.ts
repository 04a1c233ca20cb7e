import {
  entranceProps,
  type InViewOptions,
  type RevealOptions,
  revealGroup as startGroup,
  inView as startInView,
  reveal as startReveal,
} from '@sightline/core/mini';
import type { Readable } from 'svelte/store';
import type { Entrance } from '../../shared/reveal';
import { createDirective, type Directive } from './action';
import { bindDefaults } from './defaults';
import {
  createInViewDirective,
  createInViewStore,
  type InViewValue as FullInViewValue,
  type InViewDirective,
} from './in-view';
import {
  createRevealDirective,
  createRevealStore,
  type RevealDirective,
  type RevealStoreOf,
  toAttributes,
} from './reveal';

export type {
  Bezier,
  EffectPlugin,
  EffectTiming,
  InViewOptions,
  InViewReading,
  PresetName,
  RevealOptions,
  RevealReading,
  RevealState,
  StartPose,
} from '@sightline/core/mini';
export type { Entrance } from '../../shared/reveal';
export type { Directive, InViewDirective, RevealDirective };

export type RevealStore = RevealDirective<RevealOptions> &
  Pick<RevealStoreOf<RevealOptions>, 'subscribe' | 'show' | 'reset'>;
export type InViewValue = Omit<FullInViewValue, 'direction'>;
export type InViewStore = InViewDirective<InViewOptions> & Readable<InViewValue>;

/** Default options, by the directive that takes them. */
export interface SightlineDefaults {
  /** For `reveal` and `revealGroup`. */
  reveal?: RevealOptions | undefined;
  inView?: InViewOptions | undefined;
}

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
export const createReveal = (): RevealStore => createRevealStore<RevealOptions>(startReveal);

/** Makes a `revealGroup` directive that is also a store of its state, and has its controls. */
export const createRevealGroup = (): RevealStore => createRevealStore<RevealOptions>(startGroup);

/** Reports whether the element is in view, by callbacks and by events such as `inviewenter`. */
export const inView: InViewDirective<InViewOptions> =
  /* @__PURE__ */ createInViewDirective(startInView);

/** Makes an `inView` directive that is also a store. Options given to the directive go over these. */
export const createInView = (base: InViewOptions = {}): InViewStore =>
  createInViewStore(startInView, base);

/** Sets default options for the element and those inside it. Nested ones merge. */
export const defaults: Directive<SightlineDefaults> = /* @__PURE__ */ createDirective<
  SightlineDefaults,
  object
>(bindDefaults);
