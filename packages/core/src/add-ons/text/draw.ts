import { containers } from '../../sensor/scrollers';
import { gradientAt, hasGradientText, layer } from './layer';
import { boxesOf, type Part, type Piece, union } from './split';
import { SIDE } from './stage';

/** The inherited styles that decide how text looks. */
const TYPE =
  /^(font-|color$|direction|letter-sp|visib|paint-|text-(shadow|transform|rend|under|emph)|-webkit-(font|locale|text-[fs]))/;

/** The copies of the parts, and of each of their pieces. */
export interface Drawing {
  parts: HTMLElement[];
  pieces: HTMLElement[];
}

/** Reads how an element's text looks. The result makes a copy of a piece of it. */
function copierOf(holder: Element): (piece: Piece, place: string) => HTMLElement {
  const style = getComputedStyle(holder);
  const around = [holder, ...containers(holder)];
  const painter = around.find(hasGradientText);
  const underline = around
    .map((element) => getComputedStyle(element).textDecoration)
    .find((value) => /line/.test(value));
  const type = [...style]
    .filter((name) => TYPE.test(name))
    .map((name) => `${name}:${style.getPropertyValue(name)};`)
    .join('');
  return ({ text, box, isMidWord }, place) => {
    const copy = layer(
      `${isMidWord ? type.replace(':capitalize', ':none') : type}${place};white-space:nowrap;text-indent:0;text-decoration:${underline ?? 'none'};${painter ? gradientAt(painter, box) : ''}`,
    );
    // The space, which collapses, starts a word for `capitalize`.
    // A soft hyphen has a box only where it shows.
    copy.append(` ${text.trim().replace(/^\xad/, '-') || '\xa0'}`);
    return copy;
  };
}

/**
 * Lays a copy of each part over its original. Returns `undefined` if they do not match, as with a
 * drop cap, or text that is turned or vertical.
 */
export function draw(parts: Part[], stage: HTMLElement): Drawing | undefined {
  const origin = stage.getBoundingClientRect();
  const px = (length: number): string => `${(length * SIDE) / origin.width}px`;
  const copiers = new Map<Element, ReturnType<typeof copierOf>>();
  const copies = new Map<HTMLElement, Piece>();
  // A line as high as the text has no leading, so the baselines meet.
  const placeAt = (box: DOMRect, within: DOMRect): string =>
    `position:absolute;left:${px(box.x - within.x)};top:${px(box.y - within.y)};line-height:${px(box.height)}`;

  const drawn = parts.map((part) => {
    const box = union(part.map((piece) => piece.box));
    const place = layer(placeAt(box, origin));
    const mover = layer(
      `position:relative;display:block;width:${px(box.width)};height:${px(box.height)}`,
    );
    for (const piece of part) {
      const holder = piece.node.parentNode as Element;
      const copyOf = copiers.get(holder) ?? copierOf(holder);
      const copy = copyOf(piece, placeAt(piece.box, box));
      copiers.set(holder, copyOf);
      copies.set(copy, piece);
      mover.append(copy);
    }
    place.append(mover);
    return place;
  });
  stage.append(...drawn);

  const matches = [...copies].every(([copy, { text, box }]) => {
    const { x, y, height } = union(boxesOf(copy, 0, 1));
    return !text.trim() || Math.hypot(x - box.x, y - box.y, height - box.height) < 3;
  });
  if (matches) return { parts: drawn, pieces: [...copies.keys()] };
  stage.remove();
  return undefined;
}
