import { languageOf, layer, paintOf } from './layer';
import { boxesOf, type Part, type Piece, union } from './split';
import { SIDE } from './stage';

/** The inherited styles that decide how text looks. */
const TYPE =
  /^(font-|color$|direction|letter-sp|visib|paint-|text-(shadow|transform|rend|under|emph)|-webkit-(font|text-[fs]))/;

/** The copies of the parts, and of each of their pieces. */
export interface Drawing {
  parts: HTMLElement[];
  pieces: HTMLElement[];
}

/** Reads how an element's text looks. The result makes a copy of a piece of it. */
function copier(holder: Element): (piece: Piece) => HTMLElement {
  const style = getComputedStyle(holder);
  const paint = paintOf(holder);
  const template = layer('position:absolute;white-space:pre;text-indent:0');
  template.lang = languageOf(holder);
  for (const name of style) {
    if (TYPE.test(name)) template.style.setProperty(name, style.getPropertyValue(name));
  }
  return ({ text, box, isMidWord }) => {
    const copy = template.cloneNode() as HTMLElement;
    copy.append(text.replace(/[ \t\n]+/, ' '));
    if (isMidWord && copy.style.textTransform === 'capitalize') copy.style.textTransform = 'none';
    Object.assign(copy.style, paint(box));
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
  const copiers = new Map<Element, ReturnType<typeof copier>>();
  const copies = new Map<HTMLElement, Piece>();

  const drawn = parts.map((part) => {
    const { x, y, width, height } = union(part.map((piece) => piece.box));
    const place = layer(
      `position:absolute;left:${px(x - origin.x)};top:${px(y - origin.y)};width:${px(width)};height:${px(height)}`,
    );
    const mover = layer('position:absolute;inset:0');
    for (const piece of part) {
      const holder = piece.node.parentElement as Element;
      const copyOf = copiers.get(holder) ?? copier(holder);
      const copy = copyOf(piece);
      copiers.set(holder, copyOf);
      copies.set(copy, piece);
      // A line as high as the text has no leading, so the baselines meet.
      Object.assign(copy.style, {
        left: px(piece.box.x - x),
        top: px(piece.box.y - y),
        lineHeight: px(piece.box.height),
      });
      mover.append(copy);
    }
    place.append(mover);
    return place;
  });
  stage.append(...drawn);

  const matches = [...copies].every(([copy, { text, box }]) => {
    if (!text.trim()) return true;
    const { y, height, width } = union(boxesOf(copy, 0, 1));
    return Math.hypot(y - box.y, height - box.height) < 3 && Math.abs(width - box.width) < height;
  });
  return matches ? { parts: drawn, pieces: [...copies.keys()] } : undefined;
}
