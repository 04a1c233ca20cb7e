import {
  boundsOf,
  type Edge,
  type Edges,
  namedBounds,
  type RangeName,
} from '../../sensor/scroll/range';
import { clean, parseShare, quantity } from '../../shared/parse';

export const RANGE_HELP =
  'cover, entry, contain, exit, scroll, or a start and a later end such as ["entry 0%", "cover 50%"]';

const EDGE = /^(?:normal|(cover|contain|scroll|(?:entry|exit)(?:-crossing)?))?\s*(.*)$/;

/** Elements that are shorter than a scrollport of 1,000 px, as long, and longer. */
const TRIAL_SIZES = [1, 1e3, 1e5];

/** Reads `entry 25%`, `entry 40px`, `25%` or `entry`. A name alone stands for the share given. */
function parseEdge(text: string, shareOfName: number): Edge | undefined {
  const [whole, name = 'cover', offset] = EDGE.exec(text) ?? [];
  const [amount, unit] = quantity(offset);
  const share = !offset ? shareOfName : unit === '%' ? amount / 100 : parseShare(offset);
  if (!whole) return undefined;
  if (unit === 'px') return [name as RangeName, 0, amount];
  return share === undefined ? undefined : [name as RangeName, share, 0];
}

/** Reads a name, a pair of edges, or both edges in one string as in CSS `animation-range`. */
export function parseRange(value: unknown): Edges | undefined {
  const texts = Array.isArray(value)
    ? value.map(clean)
    : // An edge ends after its unit, or before the next name.
      clean(value)
        .replace(/(%|px)[\s,]+|[\s,]+(?=[a-z]{3})/g, '$1|')
        .split('|');
  const start = parseEdge(texts[0] ?? '', 0);
  const end = start && parseEdge(texts[1] ?? start[0], 1);
  if (!end || texts.length > 2 || (start[0] === 'scroll') !== (end[0] === 'scroll')) {
    return undefined;
  }
  const range: Edges = [start, end];
  const runsForwards = TRIAL_SIZES.some((size) => {
    const [from, to] = boundsOf(range, (name) => namedBounds(name, size, 1e3));
    return from < to;
  });
  return runsForwards ? range : undefined;
}
