import { pageOf, positioned } from '../../sensor/geometry';
import type { PassageOf } from '../../sensor/scroll/geometry';
import { boundsOf, namedBounds } from '../../sensor/scroll/range';
import { type Axis, clippers } from '../../sensor/scrollers';
import { layoutBox } from './layout-box';

/** Past the end of any container, in px. */
const FAR = 1e6;

/** A stretch of scrolling during which a sticky box stands still. */
interface Halt {
  /** Where the box then starts in the scrollport. */
  at: number;
  /** How far from its own place it can be carried: positive at the top or left. */
  shift: number;
}

/** The sticky box that carries a subject, if it sticks in this scroller. */
function stickyAround(subject: Element, scroller: Element | undefined): Element | undefined {
  const box = positioned(subject, /sticky/) as Element | undefined;
  if (!box || !('offsetTop' in box)) return undefined;
  // It sticks to any wrapper that hides its overflow, even one that never scrolls.
  const holds = (node: Element): boolean =>
    /auto|scroll|hidden/.test(getComputedStyle(node).overflow);
  return clippers(box).find(holds) === scroller ? box : undefined;
}

/**
 * A sticky subject's passage as a `ViewTimeline` counts it: the time that it is stuck is part of
 * it. There is none for any other subject. It holds until the layout changes.
 */
export function stickyPassage(
  subject: Element,
  scroller: Element | undefined,
  axis: Axis,
): PassageOf | undefined {
  const box = stickyAround(subject, scroller);
  if (!box) return undefined;
  const [near, far] = axis === 'y' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const frame = scroller ?? pageOf(subject);
  const scrolled = (): number => (axis === 'y' ? frame.scrollTop : frame.scrollLeft);
  const startNow = (): number => layoutBox(box, scroller)[axis][0];

  /** No property tells a stuck box's own place or its limits, so it is put there for one reading. */
  const startWith = (insets: Keyframe): number => {
    const styles = { [near]: 'auto', [far]: 'auto', ...insets };
    const trial = box.animate([styles, styles], 1);
    const start = startNow();
    trial.cancel();
    return start;
  };

  const [, boxSize, room] = layoutBox(box, scroller)[axis];
  const ownStart = startWith({});
  const ownOffset = ownStart + scrolled();
  const halts = [near, far].flatMap((side): Halt[] => {
    const padding = scroller ? getComputedStyle(scroller).getPropertyValue(`padding-${side}`) : '0';
    const inset = parseFloat(getComputedStyle(box)[side]) + parseFloat(padding);
    if (Number.isNaN(inset)) return [];
    const shift = startWith({ [side]: `${FAR}px` }) - ownStart;
    return [{ at: side === near ? inset : room - inset - boxSize, shift }];
  });
  // An `!important` inset cannot be tried out.
  if (!halts.some(({ shift }) => shift)) return undefined;

  return ([start, size], reversed, range) => {
    const boxStart = startNow();
    const sign = reversed ? -1 : 1;
    /** How far the subject has come through the scrollport when its box starts at a place. */
    const travelAt = (at: number): number =>
      reversed ? at + start - boxStart + size : room - (at + start - boxStart);

    /** How far it would have come without sticking, on reaching a point of its passage. */
    const unstuck = (point: number, waits: boolean): number =>
      halts.reduce((travel, { at, shift }) => {
        const past = point - travelAt(at);
        const isOver = Math.abs(past) < 1 ? waits : past > 0;
        const delay = shift * sign;
        return isOver === delay > 0 ? travel + delay : travel;
      }, point);

    // A halt right at an edge of `contain` belongs to it, unless the subject is too long for the
    // view. At any other edge it belongs to no range.
    const isLong = size > room;
    const named = namedBounds(size, room);
    for (const [name, bounds] of Object.entries(named)) {
      const startsAfterHalt = name === 'contain' ? isLong : name !== 'exit' || !isLong;
      const endsAfterHalt = name === 'contain' ? !isLong : name === 'entry' && isLong;
      bounds[0] = unstuck(bounds[0], startsAfterHalt);
      bounds[1] = unstuck(bounds[1], endsAfterHalt);
    }
    return [travelAt(ownOffset - scrolled()), range ? boundsOf(range, named) : named.cover];
  };
}
