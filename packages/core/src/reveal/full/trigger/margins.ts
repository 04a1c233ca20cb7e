import { type Length, type Sides, toPx } from '../../../shared/margin';
import { NO_LENGTH } from '../../trigger/margins';
import type { Settings } from '../options/settings';

/** Whether the trigger lies anywhere but at the edge of sight. */
export const hasLines = ({ anchor, margin, offset, threshold, edge, line }: Settings): boolean =>
  !!(anchor || margin || offset || threshold || edge || line < 1);

/** The root's margins out to the trigger lines. */
export const lineMargin = ({ root, margin, offset = NO_LENGTH, line }: Settings): Sides =>
  [0, 1, 2, 3].map((side): Length => {
    const [px, percent] = margin?.[side] ?? NO_LENGTH;
    const toLine = side === 2 ? 100 - line * 100 : 0;
    const sum: Length = [px - offset[0], percent - offset[1] - toLine];
    if (!sum[0] || !sum[1]) return sum;
    // An observer takes px or a percentage, not their sum.
    const { clientWidth = innerWidth, clientHeight = innerHeight } = (root ?? {}) as Element;
    return [toPx(sum, side % 2 ? clientWidth : clientHeight), 0];
  }) as Sides;

/** The root's margins out to the edge of sight, or to a line beyond it. */
export function sightMargin(settings: Settings): Sides {
  const sides = lineMargin(settings).map((length) => length.map((part) => Math.max(0, part)));
  // A line at the top can be crossed by an element that has already left.
  if (!settings.line) sides[0] = [0, 100];
  return sides as Sides;
}
