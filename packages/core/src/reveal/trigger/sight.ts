import { AXES, framesOf, isRendered, spanOf } from '../../sensor/geometry';
import { type Sides, toPx } from '../../shared/margin';
import { clips } from '../effects/clips';
import { marginsOn } from './margins';

/** An element is in sight once this many px of it are, both ways. Less is rounding. */
export const SLIVER = 1;

/** An observer says nothing between touching an edge and being well in, unless it has these. */
export const FIRST_STEPS = [0, 0.0001, 0.003, 0.1];

/** Where an element is, relative to a stretch of its scrollers. */
export type Side = 'ahead' | 'inside' | 'passed';

/** Where an element is, relative to what its frames let through. One with no box is not reached. */
export function sightOf(
  element: Element,
  root?: Node | null,
  margin?: Sides,
  least = SLIVER,
): Side {
  if (!isRendered(element)) return 'ahead';
  const box = element.getBoundingClientRect();
  const frames = framesOf(element, root);
  for (const frame of frames) {
    for (const axis of AXES) {
      const { start, end, from, to, sign, overflow } = spanOf(frame, axis, box);
      if (overflow === 'visible' || clips.get(frame)?.[axis]) continue;
      const margins = marginsOn(frame === frames.at(-1) ? margin : undefined, axis, sign);
      const [before = 0, after = 0] = margins.map((length) => toPx(length, end - start));
      const needed = Math.min(least, (to - from) / 2);
      if (from + needed > end + after || start === end) return 'ahead';
      if (to - needed < start - before) return 'passed';
    }
  }
  return 'inside';
}

/** Whether an observer saw an element at an edge, with next to none of it in sight. */
export function onlyTouches(entry: IntersectionObserverEntry): boolean {
  const { width, height } = entry.intersectionRect;
  return entry.isIntersecting && Math.min(width, height) < SLIVER;
}

/** Whether an entry leaves it open if an element is in sight. For a shape, it may be its SVG's. */
export const isVague = (entry: IntersectionObserverEntry, element: Element): boolean =>
  onlyTouches(entry) || entry.target !== element;

/** Whether an element has no area only because an image has yet to arrive, which will move it. */
export function awaitsImage(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  if (width && height) return false;
  const images = [element, ...element.querySelectorAll('img')] as Partial<HTMLImageElement>[];
  return images.some(({ complete }) => complete === false);
}
