import { progressOf } from '../reading';

/** A part of an element's passage through its scroller, named as in CSS `animation-range`. */
type PassageName = 'cover' | 'entry' | 'contain' | 'exit' | 'entry-crossing' | 'exit-crossing';

export type RangeName = PassageName | 'scroll';

type Offset = `${number}${'%' | 'px'}`;

type EdgeText<Name extends RangeName> = Name | `${Name} ${Offset}`;

/**
 * What runs from 0 to 1: a part of an element's passage, or `'scroll'` for the scroller's whole
 * length. A pair gives the start and the end as CSS `animation-range` does: `['entry 0%', 'cover 50%']`.
 */
export type ProgressRange =
  | RangeName
  | readonly [start: EdgeText<PassageName> | Offset, end: EdgeText<PassageName> | Offset]
  | readonly [start: EdgeText<'scroll'>, end: EdgeText<'scroll'>];

/** A point in a named range: a share of its length from its start, or so many px. */
export type Edge = [name: RangeName, share: number, px: number];

/** A range that has been checked. Both edges are in `scroll`, or neither is. */
export type Edges = [start: Edge, end: Edge];

/** Where something starts and ends, in px. */
export type Bounds = [from: number, to: number];

export const isScrollRange = (range: Edges | undefined): boolean => range?.[0][0] === 'scroll';

/** The bounds of a named range, as the px that an element has come since it began to enter. */
export function namedBounds(name: RangeName, size: number, room: number): Bounds {
  const inside = Math.min(size, room);
  const leaving = Math.max(size, room);
  switch (name) {
    case 'entry':
      return [0, inside];
    case 'contain':
      return [inside, leaving];
    case 'exit':
      return [leaving, size + room];
    case 'entry-crossing':
      return [0, size];
    case 'exit-crossing':
      return [room, size + room];
    default:
      return [0, size + room];
  }
}

/** The bounds of a range, given those of the named ones. With no range, it is `cover`. */
export function boundsOf(range: Edges | undefined, named: (name: RangeName) => Bounds): Bounds {
  if (!range) return named('cover');
  const [from, to] = range.map(([name, share, px]) => {
    const [start, end] = named(name);
    return start + share * (end - start) + px;
  }) as Bounds;
  // Some sizes of element put the end first. As in CSS, all then happens at the start.
  return [from, Math.max(from, to)];
}

/** Whether a range may go on while its element is out of view. */
export const mayOutlastView = (range: Edges | undefined): boolean =>
  !!range?.some(([, share, px]) => px || share < 0 || share > 1);

/**
 * The scroll offsets between which a range runs, narrowed to a scroller's length. `origin` is the
 * travel at offset 0. A range that is over by then stays at 1, and one that cannot begin at 0.
 */
export function reachable([from, to]: Bounds, origin: number, length: number): Bounds {
  if (to - origin < 1) return [-2, -1];
  const start = Math.max(from - origin, 0);
  return [start, Math.max(start + 1, Math.min(to - origin, length))];
}

/** Scrolling stops at whole pixels, so the last fraction of one may be out of reach. */
export const progressAt = (place: number, [from, to]: Bounds): number =>
  to - place < 1 ? 1 : progressOf(to - place, 0, to - from);
