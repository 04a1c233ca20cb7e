import { type Piece, shareLine } from './split';

/** How many characters on each side of a piece are set along with it. */
const REACH = 16;

export type Context = [before: string, after: string];

/**
 * The text before and after a piece. A glyph depends on it: fonts swap and join letters, a bracket
 * faces the way that its neighbours run, and `capitalize` looks for the start of the word.
 */
export function contextOf(
  { node, start, text, box }: Piece,
  previous?: Piece,
  next?: Piece,
): Context {
  const end = start + text.length;
  const inOtherNode = (neighbour?: Piece): string =>
    neighbour && shareLine(neighbour.box, box) ? neighbour.text : '';
  return [
    node.data.substring(start - REACH, start) || inOtherNode(previous),
    node.data.substring(end, end + REACH) || inOtherNode(next),
  ];
}
