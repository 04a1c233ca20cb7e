import { type Inspect, startActor } from '../machine/actor';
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

/** Reveals an element, several, or all that match a selector, as each scrolls into view. */
export const reveal = (
  target: RevealTarget,
  options: RevealOptions = {},
): RevealHandle<RevealOptions> => revealWith(startActor, target, options);

/** Reveals an element's children, including those added later, as one group. */
export const revealGroup = (
  parent: Element | null | undefined,
  options: RevealOptions = {},
): RevealHandle<RevealOptions> => revealGroupWith(startActor, parent, options);

/** Reveals every `[data-reveal]` under a root (the document by default), now and as it changes. */
export const scan = (root?: ParentNode | string | null, defaults: RevealOptions = {}): ScanHandle =>
  scanWith(startActor, root, defaults);
