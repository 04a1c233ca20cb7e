import type { Counter } from './counter';
import type { FoundFigure } from './find-figure';
import { noteLengths } from './neighbours';
import { replaceText } from './stand-in';
import { hasStyles, type Styles } from './styles';

/** A reset keeps the page's rules off it. WebKit does not hand a baseline down by itself. */
const PLAIN = { all: 'unset', dominantBaseline: 'inherit', alignmentBaseline: 'inherit' };

const UNSEEN = { fillOpacity: '0', strokeOpacity: '0', textShadow: 'none' };

function span(styles: Styles, ...children: (Node | string)[]): SVGTSpanElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', 'tspan');
  node.append(...children);
  Object.assign(node.style, PLAIN, styles);
  return node;
}

/** Whether a `<text>` runs straight from left to right at its own length, so that `dx` can step back. */
const isPlainLine = (text: Element): boolean =>
  hasStyles(text, { direction: 'ltr', writingMode: 'horizontal-tb' }) &&
  !text.hasAttribute('textLength') &&
  !text.querySelector('textPath');

/**
 * Notes how high each part of a `<text>` stands. The result says whether any has shifted: under a
 * baseline such as `central`, Firefox sets each `<tspan>` lower than the text around it.
 */
function noteLevels(text: SVGGraphicsElement): () => boolean {
  const parts = [text, ...text.querySelectorAll('tspan')];
  const measure = (): number[] =>
    parts.map((part) => part.getBBox()).flatMap(({ y, height }) => [y, height]);
  return noteLengths(measure, text.getBBox().height / 50);
}

/** Like `addCounter`, in an SVG `<text>`, which draws no HTML. */
export function addSvgCounter(
  text: SVGGraphicsElement,
  { nodes, before, typed, after }: FoundFigure,
  onChange: () => void,
): Counter | undefined {
  if (!isPlainLine(text)) return undefined;
  const hasShifted = noteLevels(text);
  // The figure comes first, since the position of the `<text>` is that of its first character.
  const room = span(UNSEEN, typed);
  const digits = span({});
  digits.setAttribute('aria-hidden', 'true');
  const standIn = span({}, span({}, before), room, digits, span({}, after));
  const remove = replaceText(nodes, standIn, onChange);

  if (hasShifted()) {
    remove();
    return undefined;
  }

  function show(number: string): void {
    digits.textContent = number;
    digits.removeAttribute('dx');
    // It steps back to end where the figure does. With more digits, it starts where the figure does.
    const step = (number.length > typed.length ? room : digits).getComputedTextLength();
    digits.setAttribute('dx', `${-step}`);
  }

  return { show, remove };
}
