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

export const isScrollRange = (range: Edges): boolean => range[0][0] === 'scroll';

/**
 * The named ranges, as the px that an element has come since it began to enter. For `scroll`, the
 * size is the length that there is to scroll.
 */
export function namedBounds(size: number, room: number): Record<RangeName, Bounds> {
  const inside = Math.min(size, room);
  const leaving = Math.max(size, room);
  return {
    cover: [0, size + room],
    entry: [0, inside],
    contain: [inside, leaving],
    exit: [leaving, size + room],
    'entry-crossing': [0, size],
    'exit-crossing': [room, size + room],
    scroll: [0, size],
  };
}

/** The bounds of a range, given those of the ranges that it names. */
export const boundsOf = (range: Edges, named: Record<RangeName, Bounds>): Bounds =>
  range.map(([name, share, px]) => {
    const [from, to] = named[name];
    return from + share * (to - from) + px;
  }) as Bounds;

/** A range's bounds for an element that is shorter than its scrollport, as long, and longer. */
export const trialBounds = (range: Edges): Bounds[] =>
  [1, 1e3, 1e5].map((size) => boundsOf(range, namedBounds(size, 1e3)));

/** Whether a range may go on while its element is out of view. */
export const mayOutlastView = (range: Edges): boolean =>
  range.some(([, share, px]) => px || share < 0 || share > 1);

/**
 * Narrows bounds to the travel that scrolling can reach. A range that is over by the first stays
 * at 1, and one that has not begun by the last stays at 0.
 */
export function clampBounds([from, to]: Bounds, first: number, last: number): Bounds {
  const start = Math.max(from, first);
  const isOver = progressAt(first, [from, to]) === 1;
  return isOver ? [first - 2, first - 1] : [start, Math.max(start + 1, Math.min(to, last))];
}

/**
 * Scrolling stops at whole pixels, so the last fraction of one may be out of reach. Some sizes of
 * element put a range's end before its start: as in CSS, all then happens at the start.
 */
export function progressAt(place: number, [from, to]: Bounds): number {
  if (Math.max(from, to) - place < 1) return 1;
  return place > from ? (place - from) / (to - from) : 0;
}
