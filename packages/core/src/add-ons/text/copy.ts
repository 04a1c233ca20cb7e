import { hasGradientText } from '../../shared/gradient-text';
import { lineage } from '../../shared/tree';
import type { Context } from './context';
import { layOver, shift } from './geometry';
import { gradientBox, gradientOf } from './gradient';
import { layer, px, setStyles } from './layer';
import { clips } from './overflow';
import { decorationOf } from './paint';
import { boxesOf, isSpace, type Piece, union } from './split';
import type { Styles } from './styles';
import { typeOf } from './type';

/** A copy of a piece, from the outside in. */
export interface Copy extends Piece {
  /** Does to the copy what the elements around the text do: it clips, fades and paints it. */
  frame: HTMLElement;
  /** Sets the piece's text between that of its neighbours, which is hidden. */
  line: HTMLElement;
  glyphs: HTMLElement;
}

/** The opacity of each element that holds text, from before the play, which fades some of them. */
export type Opacities = Map<Node, number>;

const ONE_LINE = { display: 'block', width: 'max-content', whiteSpace: 'nowrap', wordSpacing: '0' };

/** A soft hyphen is a piece only where it shows. A space is there for its underline. */
const shownText = (piece: Piece): string =>
  isSpace(piece) ? '\xa0' : piece.text.replace(/^\xad/, '-');

/** Sets a piece's text in its element's type, between its context. */
function setLine(holder: Element, glyphs: HTMLElement, [before, after]: Context): HTMLElement {
  const hidden = (text: string): HTMLElement => layer({ visibility: 'hidden' }, text);
  return layer({ ...typeOf(holder), ...ONE_LINE }, hidden(before), glyphs, hidden(after));
}

const cutTo = (node: HTMLElement, box: DOMRect, clip: Styles): HTMLElement =>
  layOver(layer(clip, shift(node, -box.x, -box.y)), box);

export function copyOf(piece: Piece, context: Context, opacities: Opacities): Copy {
  const holder = piece.node.parentNode as Element;
  const around = lineage(holder).filter((node) => opacities.has(node)) as Element[];
  const painter = around.find(hasGradientText);
  const glyphs = layer(decorationOf(around), shownText(piece));
  const line = setLine(holder, glyphs, context);

  let frame = layOver(
    layer(painter && gradientOf(painter), line),
    painter ? gradientBox(painter, piece.box) : piece.box,
  );
  // Uncut, each letter would take as much memory to draw as the whole gradient.
  if (painter) frame = cutTo(frame, piece.box, { clipPath: 'inset(-3em)' });
  let opacity = 1;
  // The stage is inside the outermost, whose opacity and overflow reach it anyway.
  for (const element of around.slice(0, -1)) {
    opacity *= opacities.get(element) as number;
    if (!clips(element)) continue;
    frame = cutTo(frame, element.getBoundingClientRect(), { overflow: 'hidden' });
  }
  return { ...piece, frame: setStyles(frame, { opacity: `${opacity}` }), line, glyphs };
}

/** Moves each copy onto its original. Fails if one differs by more than kerning can explain. */
export function fit(copies: Copy[]): boolean {
  const measured = copies.map((copy) => {
    const found = union(boxesOf(copy.glyphs, 0, 1));
    // Firefox makes the original as high as the fonts around it, and so as high as some neighbour.
    const level = boxesOf(copy.line, 0, 3).find(
      ({ height }) => Math.abs(height - copy.box.height) < 0.1,
    );
    return [copy, found, level ?? found] as const;
  });
  return measured.every(([copy, found, level]) => {
    const { x, y, width, height } = copy.box;
    shift(copy.line, x - found.x, y - level.y);
    if (isSpace(copy)) return setStyles(copy.glyphs, { wordSpacing: px(width - found.width) });
    return Math.hypot(width - found.width, height - level.height) < height / 5;
  });
}
