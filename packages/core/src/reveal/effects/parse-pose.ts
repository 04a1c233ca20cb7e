import { quantity } from '../../shared/parse';
import type { Pose } from './pose';

/** Whether `x` and `y` are an element's own geometry, as they are for a `<rect>` in an SVG. */
export const hasOwnXY = (element: Element | undefined): boolean =>
  !!(element as SVGElement | undefined)?.ownerSVGElement && 'x' in (element as Element);

/** One of a user's values as part of a pose, if it can be. */
function partOf(name: string, value: unknown, element?: Element): Pose | undefined {
  if (name === 'filter') {
    const isFilter =
      typeof value === 'string' && (!element || (globalThis.CSS?.supports?.(name, value) ?? true));
    return isFilter ? { styles: { filter: value } } : undefined;
  }
  const [amount, unit] = typeof value === 'object' ? [NaN, ''] : quantity(value);
  if (Number.isNaN(amount)) return undefined;
  if (name === 'opacity' && !unit) return { styles: { opacity: amount } };
  if (name === 'scale' && !unit) return { scale: amount };
  if (name === 'rotate' && /^(deg)?$/.test(unit)) return { rotate: amount };
  if (!/^[xy]$/.test(name) || !/^(px|%|)$/.test(unit)) return undefined;
  if (hasOwnXY(element)) return { styles: { [name]: amount + (unit || 'px') } };
  return { [name]: amount, [name === 'x' ? 'unitX' : 'unitY']: `1${unit || 'px'}` };
}

/**
 * A user's `{ opacity, x, y, scale, rotate, filter }`, bare or under `from`. Anything more is no pose.
 * It needs no DOM. Without an element, a filter is not checked.
 */
export function parsePose(value: unknown, element?: Element): Pose | undefined {
  const { from = value, to } = value as { from?: unknown; to?: unknown };
  if (to || typeof from !== 'object') return undefined;
  let pose: Pose | undefined;
  for (const [name, given] of Object.entries(from ?? {})) {
    if (given === undefined) continue;
    const part = partOf(name, given, element);
    if (!part) return undefined;
    pose = { ...pose, ...part, styles: { ...pose?.styles, ...part.styles } };
  }
  return pose;
}
