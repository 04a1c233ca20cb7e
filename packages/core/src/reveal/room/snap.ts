import { pageOf } from '../../sensor/geometry';
import { movesOn, type Pose } from '../effects/pose';
import { areasAround } from './area';

const isSnapTarget = (element: Element): boolean =>
  !/^(none|)$/.test(getComputedStyle(element).scrollSnapAlign ?? '');

/**
 * Whether a pose, or any keyframes, would move a snap point. A scroller aims at where its target is drawn, so it
 * would overshoot and come back.
 */
export function movesSnapPoint(element: Element, pose?: Pose): boolean {
  const isSnapping = areasAround(element).some(({ axis, scroller }) => {
    const owner = scroller === pageOf(element) ? element.ownerDocument.documentElement : scroller;
    const type = getComputedStyle(owner).scrollSnapType ?? 'none';
    const moves = !pose || movesOn(pose, axis);
    return moves && !type.startsWith('none') && !type.startsWith(axis === 'x' ? 'y' : 'x');
  });
  return isSnapping && [element, ...element.querySelectorAll('*')].some(isSnapTarget);
}
