import { hasStyles } from './styles';

export type Unit = 'letter' | 'word' | 'line';

/** From fine to coarse. */
export const UNITS: Unit[] = ['letter', 'word', 'line'];

/** A stretch of one text node on one line, and where it is in the viewport. */
export interface Piece {
  node: Text;
  start: number;
  text: string;
  box: DOMRect;
}

/** What moves as one. */
export type Part = Piece[];

/** Past this many parts, the next coarser unit plays. */
const MAX_PARTS = 200;

/** Scripts whose letters join or change places: Arabic to Sinhala, Tibetan, Myanmar, Khmer, Mongolian. */
const JOINED = /[\u0600-\u0dff\u0f00-\u109f\u1780-\u18af]/;
const WORDLIKE = /[\p{L}\p{N}]/u;

/** The boxes of a stretch of text, one or more for each line. Collapsed space has none. */
export function boxesOf(node: Node, start: number, length: number): DOMRect[] {
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, start + length);
  return [...range.getClientRects()].filter((box) => box.width);
}

export function union(boxes: DOMRect[]): DOMRect {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.right));
  const bottom = Math.max(...boxes.map((box) => box.bottom));
  return new DOMRect(x, y, right - x, bottom - y);
}

/** Tight lines overlap a little, and a superscript overlaps its line a lot. */
export const shareLine = (a: DOMRect, b: DOMRect): boolean =>
  Math.min(a.bottom, b.bottom) - Math.max(a.y, b.y) > Math.min(a.height, b.height) / 2;

/** Whether an area is on the line of some text, and reaches over its middle. */
export function crosses(area: DOMRect, text: DOMRect): boolean {
  const middle = text.x + text.width / 2;
  return shareLine(area, text) && area.x < middle && middle < area.right;
}

/** A word's letters, with those that fonts commonly join to an f left together. */
function lettersOf(word: string): string[] {
  const letters: string[] = [];
  for (const { segment } of new Intl.Segmenter().segment(word)) {
    const isLigature = letters.at(-1)?.endsWith('f') && /[fil]/.test(segment);
    letters.push(isLigature ? letters.pop() + segment : segment);
  }
  return letters;
}

/** The pieces of a word, or of what stands between words. One that wraps is cut into letters. */
function piecesOf(node: Text, { segment, index }: Intl.SegmentData, unit: Unit): Piece[] {
  const wraps = boxesOf(node, index, segment.length).length > 1;
  // A hyphen that the browser adds is in no text node. Left whole, the word fails to match its copy.
  const isHyphenated = wraps && hasStyles(node.parentNode as Element, { hyphens: 'auto' });
  const isByLetter = (unit === 'letter' || wraps) && !isHyphenated && !JOINED.test(segment);
  let end = index;
  return (isByLetter ? lettersOf(segment) : [segment]).flatMap((text) => {
    const start = end;
    end += text.length;
    // The first letter of a line also reports the hyphen that ends the line before.
    const box = boxesOf(node, start, text.length).pop();
    return box ? { node, start, text, box } : [];
  });
}

const isWordlike = ({ text }: Piece): boolean => WORDLIKE.test(text);

export const isSpace = ({ text }: Piece): boolean => !text.trim();

/** The parts of some text nodes in reading order; `undefined` if there are too many. */
export function split(nodes: Text[], unit: Unit): Part[] | undefined {
  const words = new Intl.Segmenter(undefined, { granularity: 'word' });
  const parts: Part[] = [];
  let part: Part = [];

  function startsPart(piece: Piece, followsWordBreak: boolean): boolean {
    const previous = part.at(-1);
    if (!previous || !shareLine(previous.box, piece.box)) return true;
    if (unit === 'line' || isSpace(piece)) return false;
    if (unit === 'letter' || isSpace(previous)) return true;
    // Punctuation goes with its word.
    return followsWordBreak && isWordlike(piece) && part.some(isWordlike);
  }

  for (const node of nodes) {
    for (const word of words.segment(node.data)) {
      for (const piece of piecesOf(node, word, unit)) {
        // The start of a node is no break: the rest of a word can be in another one.
        if (startsPart(piece, piece.start > 0 && piece.start === word.index)) {
          part = [];
          if (parts.push(part) > MAX_PARTS) return undefined;
        }
        part.push(piece);
      }
    }
  }
  return parts;
}
