// An element's attributes do not always say where its trigger belongs. The layout has the rest.

import type { RevealOptions } from '../../entries/lite';
import { items } from '../../reveal/full/item/item';
import { hasLayout } from '../../reveal/full/window/survey';
import { parseElement } from '../../shared/parse';
import { framesAround, type Row, rowOf, triggerByRow } from './carousel';
import { isShutAway, triggerAtOnce } from './drawer';
import { isHeldOnFirstScreen, isPlacementInDoubt } from './first-screen';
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
  /** It has been found in a shut drawer. */
  isInDrawer?: boolean;
  /** The carousel that it is in. */
  row?: Row | undefined;
}

/** Measures an element if it is live, and returns whether its options have changed by that. */
export function measureFit(fit: Fit): boolean {
  const { node, global, options, isHeld, isInDrawer, row } = fit;
  if (!hasLayout() || !items.get(node)?.live) return false;
  const subject = (options.anchor && parseElement(options.anchor, node)) || node;
  if (!isHeld && isPlacementInDoubt(node, global) && isHeldOnFirstScreen(subject, options)) {
    fit.isHeld = true;
  }
  if (!isInDrawer && isShutAway(subject)) fit.isInDrawer = true;
  const frames = framesAround(node);
  for (const frame of [document.body, ...frames]) watchSize(frame);
  fit.row = rowOf(node, frames, row);
  return fit.isHeld !== isHeld || fit.isInDrawer !== isInDrawer || fit.row !== row;
}

/** The options, with the trigger moved to where the layout calls for it. */
export function fittedOptions({
  node,
  global,
  options,
  isHeld,
  isInDrawer,
  row,
}: Fit): RevealOptions {
  if (isInDrawer) return triggerAtOnce(options);
  const ignoresPlacement = isHeld && isPlacementInDoubt(node, global);
  const placed: Translation = ignoresPlacement
    ? { ...options, anchorPlacement: 'top-bottom' }
    : options;
  return row && !options.anchor ? triggerByRow(placed, row) : placed;
}
