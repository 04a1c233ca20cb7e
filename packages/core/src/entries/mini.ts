import { revealGroupWith } from '../reveal/group';
import { scanWith } from '../reveal/markup/scan';
import { createMiniEngine } from '../reveal/mini/engine';
import { observeSight } from '../reveal/mini/sensor';
import type { MiniRevealHandle, MiniRevealOptions } from '../reveal/mini/types';
import { revealWith } from '../reveal/reveal';
import type { RevealTarget, ScanHandle } from '../reveal/types';

export type { RevealState } from '../machine/types';
export { inView } from '../observe/in-view/mini';
export type {
  InViewReading,
  MiniInViewHandle as InViewHandle,
  MiniInViewOptions as InViewOptions,
} from '../observe/in-view/mini-types';
export type {
  Bezier,
  EffectPlugin,
  EffectTiming,
  PresetName,
  StartPose,
} from '../reveal/effects/types';
export { type EntranceProps, entranceProps } from '../reveal/entrance/props';
export type { RevealReading } from '../reveal/mini/types';
export type {
  MiniRevealHandle as RevealHandle,
  MiniRevealOptions as RevealOptions,
  RevealTarget,
  ScanHandle,
};

const engine = /* @__PURE__ */ createMiniEngine(observeSight);

/** Reveals an element, several, or all that match a selector, as each scrolls into view. */
export const reveal = (target: RevealTarget, options: MiniRevealOptions = {}): MiniRevealHandle =>
  revealWith(engine, target, options);

/** Reveals an element's children, including those added later, as one group. */
export const revealGroup = (
  parent: Element | null | undefined,
  options: MiniRevealOptions = {},
): MiniRevealHandle => revealGroupWith(engine, parent, options);

/** Reveals every `[data-reveal]` under a root (the document by default), now and as it changes. */
export const scan = (root?: ParentNode | string | null, defaults?: MiniRevealOptions): ScanHandle =>
  scanWith(engine, root, defaults);
