import { languageOf, layer, paintLike } from './layer';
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

/** An empty copy with the styles of an element's text. */
function templateOf(holder: Element): HTMLElement {
  const style = getComputedStyle(holder);
  const template = layer('position:absolute;white-space:pre;text-indent:0');
  template.lang = languageOf(holder) ?? '';
  for (const name of style) {
    if (TYPE.test(name)) template.style.setProperty(name, style.getPropertyValue(name));
  }
  return template;
}

function copyOf({ node, text, box, isMidWord }: Piece, template: HTMLElement): HTMLElement {
  const copy = template.cloneNode() as HTMLElement;
  // A soft hyphen has a box only where it shows.
  copy.append(text.replace(/[ \t\n]+/, ' ').replace(/^\xad/, '-'));
  // Browsers disagree on where a word starts among the copies.
  if (copy.style.textTransform === 'capitalize') {
    copy.style.textTransform = 'none';
    if (!isMidWord) copy.textContent = text.replace(/./, (first) => first.toUpperCase());
  }
  paintLike(node.parentNode as Element, copy, box);
  return copy;
}

/**
 * Lays a copy of each part over its original. Returns `undefined` if they do not match, as with a
 * drop cap, or text that is turned or vertical.
 */
export function draw(parts: Part[], stage: HTMLElement): Drawing | undefined {
  const origin = stage.getBoundingClientRect();
  const px = (length: number): string => `${(length * SIDE) / origin.width}px`;
  const templates = new Map<Element, HTMLElement>();
  const copies = new Map<HTMLElement, Piece>();

  const drawn = parts.map((part) => {
    const { x, y, width, height } = union(part.map((piece) => piece.box));
    const place = layer(
      `position:absolute;left:${px(x - origin.x)};top:${px(y - origin.y)};width:${px(width)};height:${px(height)}`,
    );
    const mover = layer('position:absolute;inset:0');
    for (const piece of part) {
      const holder = piece.node.parentNode as Element;
      const template = templates.get(holder) ?? templateOf(holder);
      const copy = copyOf(piece, template);
      templates.set(holder, template);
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
    const { x, y, height } = union(boxesOf(copy, 0, 1));
    return !text.trim() || Math.hypot(x - box.x, y - box.y, height - box.height) < 3;
  });
  return matches ? { parts: drawn, pieces: [...copies.keys()] } : undefined;
}
