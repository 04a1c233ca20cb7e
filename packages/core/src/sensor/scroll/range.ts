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

/** The named ranges of a passage, as the px that an element has come since it began to enter. */
export function namedBounds(size: number, room: number): Record<PassageName, Bounds> {
  const inside = Math.min(size, room);
  const leaving = Math.max(size, room);
  return {
    cover: [0, size + room],
    entry: [0, inside],
    contain: [inside, leaving],
    exit: [leaving, size + room],
    'entry-crossing': [0, size],
    'exit-crossing': [room, size + room],
  };
}

/** The bounds of a range, given those of the ranges that it names. */
export const boundsOf = (range: Edges, named: Partial<Record<RangeName, Bounds>>): Bounds =>
  range.map(([name, share, px]) => {
    const [from, to] = named[name] as Bounds;
    return from + share * (to - from) + px;
  }) as Bounds;

/** A range's bounds for an element that is shorter than its scrollport, as long, and longer. */
export const trialBounds = (range: Edges): Bounds[] =>
  [1, 1e3, 1e5].map((size) => boundsOf(range, { ...namedBounds(size, 1e3), scroll: [0, size] }));

/** Whether a range may go on while its element is out of view. */
export const mayOutlastView = (range: Edges): boolean =>
  range.some(([, share, px]) => px || share < 0 || share > 1);

/**
 * The scroll offsets between which a range runs, narrowed to a scroller's length. `origin` is the
 * travel at offset 0. A range that is over by then stays at 1, and one that cannot begin at 0.
 */
export function reachable([from, to]: Bounds, origin: number, length: number): Bounds {
  if (Math.max(from, to) - origin < 1) return [-2, -1];
  const start = Math.max(from - origin, 0);
  return [start, Math.max(start + 1, Math.min(to - origin, length))];
}

/**
 * Scrolling stops at whole pixels, so the last fraction of one may be out of reach. Some sizes of
 * element put a range's end before its start: as in CSS, all then happens at the start.
 */
export function progressAt(place: number, [from, to]: Bounds): number {
  if (Math.max(from, to) - place < 1) return 1;
  return place > from ? (place - from) / (to - from) : 0;
}
