import { type Inspect, startActor } from '../machine/actor';
import { createFullEngine } from '../reveal/full/engine';
import { revealGroupWith } from '../reveal/group';
import { scanWith } from '../reveal/markup/scan';
import type { RevealOptions as BaseOptions } from '../reveal/options/types';
import { revealWith } from '../reveal/reveal';
import type { RevealHandle, RevealTarget, ScanHandle } from '../reveal/types';

export interface RevealOptions extends BaseOptions {
  /** An XState inspector, or any observer of inspection events, for the actor of each live item. */
  inspect?: Inspect;
}

export * from './common';

const engine = /* @__PURE__ */ createFullEngine(startActor);

/** Reveals an element, several, or all that match a selector, as each scrolls into view. */
export const reveal = (
  target: RevealTarget,
  options: RevealOptions = {},
): RevealHandle<RevealOptions> => revealWith(engine, target, options);

/** Reveals an element's children, including those added later, as one group. */
export const revealGroup = (
  parent: Element | null | undefined,
  options: RevealOptions = {},
): RevealHandle<RevealOptions> => revealGroupWith(engine, parent, options);

/** Reveals every `[data-reveal]` under a root (the document by default), now and as it changes. */
export const scan = (root?: ParentNode | string | null, defaults: RevealOptions = {}): ScanHandle =>
  scanWith(engine, root, defaults);
