import { pageOf } from '../../sensor/geometry';
import { movesOn, type Preset } from '../effects/presets';
import { areasAround } from './area';

const isSnapTarget = (element: Element): boolean =>
  !/^(none|)$/.test(getComputedStyle(element).scrollSnapAlign ?? '');

/**
 * Whether an effect would move a snap point. A scroller aims at where its target is drawn, so it
 * would overshoot and come back.
 */
export function movesSnapPoint(element: Element, preset: Preset | undefined): boolean {
  const isSnapping = areasAround(element).some(({ axis, scroller }) => {
    const owner = scroller === pageOf(element) ? element.ownerDocument.documentElement : scroller;
    const type = getComputedStyle(owner).scrollSnapType ?? 'none';
    const moves = !preset || movesOn(preset, axis);
    return moves && !type.startsWith('none') && !type.startsWith(axis === 'x' ? 'y' : 'x');
  });
  return isSnapping && [element, ...element.querySelectorAll('*')].some(isSnapTarget);
}
