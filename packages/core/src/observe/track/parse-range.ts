import { type Edge, type Edges, type RangeName, trialBounds } from '../../sensor/scroll/range';
import { clean, quantity } from '../../shared/parse';

export const RANGE_HELP =
  'cover, entry, contain, exit, scroll, or a start and a later end such as ["entry 0%", "cover 50%"]';

const EDGE = /^(?:normal|(cover|contain|scroll|(?:entry|exit)(?:-crossing)?))?\s*(.*)$/;

/** Reads `entry 25%`, `entry 40px`, `25%` or `entry`. A name alone stands for the share given. */
function parseEdge(text: string, shareOfName: number): Edge | undefined {
  const [, name = 'cover', offset] = EDGE.exec(text) ?? [];
  const [amount, unit] = quantity(offset);
  if (text && offset === '') return [name as RangeName, shareOfName, 0];
  if (unit === '%') return [name as RangeName, amount / 100, 0];
  return unit === 'px' || amount === 0 ? [name as RangeName, 0, amount] : undefined;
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
  // It must run forwards for some size of element.
  return trialBounds([start, end]).some(([from, to]) => from < to) ? [start, end] : undefined;
}
