// An element's attributes do not always say where its trigger belongs. The layout has the rest.

import type { RevealOptions } from '../../entries/lite';
import { items } from '../../reveal/full/item/item';
import { hasLayout } from '../../reveal/full/window/survey';
import { framesAround, type Row, rowOf, triggerByRow } from './carousel';
import { isHeldOnFirstScreen, isPlacementInDoubt, warnOfPlacement } from './first-screen';
import { watchSize } from './layout';
import type { Translation } from './options';
import type { AosOptions } from './types';

/** An element, what it asks for, and what has been measured of it. */
export interface Fit {
  node: Element;
  global: AosOptions;
  options: Translation;
  /** The global placement would leave it blank on the first screen. */
  isHeld?: boolean;
  /** The carousel that it is in. */
  row?: Row | undefined;
}

/** Measures an element if it is live, and returns whether its options have changed by that. */
export function measureFit(fit: Fit): boolean {
  const { node, global, options, isHeld, row } = fit;
  if (!hasLayout() || !items.get(node)?.live) return false;
  if (!isHeld && isPlacementInDoubt(node, global) && isHeldOnFirstScreen(node, options)) {
    fit.isHeld = true;
    warnOfPlacement(global);
  }
  const frames = framesAround(node);
  for (const frame of [document.body, ...frames]) watchSize(frame);
  fit.row = rowOf(node, frames, row);
  return fit.isHeld !== isHeld || fit.row !== row;
}

/** The options, with the trigger moved to where the layout calls for it. */
export function fittedOptions({ node, global, options, isHeld, row }: Fit): RevealOptions {
  const ignoresPlacement = isHeld && isPlacementInDoubt(node, global);
  const placed: Translation = ignoresPlacement
    ? { ...options, anchorPlacement: 'top-bottom' }
    : options;
  return row && !options.anchor ? triggerByRow(placed, row) : placed;
}
