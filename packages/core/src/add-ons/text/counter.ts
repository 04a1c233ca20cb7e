import { containers } from '../../sensor/scrollers';
import { hasGradientText } from '../../shared/gradient-text';
import type { FoundFigure } from './find-figure';
import { layer, px, setStyles } from './layer';
import { noteAround, noteInside, noteStyles } from './neighbours';
import { decorationOf } from './paint';
import { replaceText } from './stand-in';
import { addSvgCounter } from './svg-counter';

/** Another number, shown in the place of a figure. */
export interface Counter {
  show(text: string): void;
  remove(): void;
}

/** The figure itself, unseen: it holds the width, and is what a screen reader reads. */
function holdWidth(isInGradient: boolean): HTMLElement {
  // A gradient shows through transparent text too, so there the figure has to step aside.
  const unseen = { opacity: '0', position: 'relative', top: isInGradient ? '-99em' : '0' };
  return layer(
    { ...unseen, pointerEvents: isInGradient ? 'none' : 'inherit' },
    document.createElement('slot'),
  );
}

/** Puts digits in the line, where they get its baseline and its gradient, but take no room. */
function layInLine(digits: HTMLElement): HTMLElement {
  const anchor = layer({ display: 'inline-block', inlineSize: '0', textIndent: '0' }, digits);
  anchor.setAttribute('aria-hidden', 'true');
  return anchor;
}

const rightOf = (node: HTMLElement): number => node.offsetLeft + node.offsetWidth;

function addHtmlCounter(
  parent: Element,
  { nodes, before, typed, after }: FoundFigure,
  onChange: () => void,
): Counter | undefined {
  const hasMoved = noteInside(parent);
  const holdStyles = noteStyles([...parent.children]);
  const box = layer({ whiteSpace: 'nowrap' }, typed);
  const restoreText = replaceText(nodes, layer({}, before, box, after), () => {
    remove();
    onChange();
  });
  const around = containers(box);
  const isInGradient = around.some(hasGradientText);
  const room = holdWidth(isInGradient);
  const digits = layer({
    ...decorationOf(around),
    display: 'inline-block',
    transformOrigin: 'right',
  });
  // After the figure, the digits would part a % from its number in right-to-left text.
  box.attachShadow({ mode: 'open' }).append(layInLine(digits), room);
  const holds = holdStyles();

  function remove(): void {
    restoreText();
    for (const held of holds) held.cancel();
  }

  /** Makes room for a number with more digits, if that moves only the text on its line. */
  function pushAside(width: number): number {
    // The digits are not in their place yet, and would count as overflow.
    digits.style.display = 'none';
    const hasDisturbed = noteAround(around.find(({ clientWidth }) => clientWidth) ?? parent);
    box.style.marginLeft = px(width);
    const gained = hasDisturbed() ? 0 : width;
    box.style.marginLeft = px(gained);
    digits.style.display = 'inline-block';
    return gained;
  }

  /** A gradient does not reach transformed text, so there the type gets smaller instead. */
  function narrowTo(width: number): void {
    if (!isInGradient) {
      digits.style.scale = `${Math.min(1, width / digits.offsetWidth)} 1`;
      return;
    }
    // Hinting and letter spacing keep the width from following the size exactly.
    for (let size = 98; digits.offsetWidth > width && size > 0; size -= 2) {
      digits.style.fontSize = `${size}%`;
    }
  }

  /** The margins take back the digits' whole width, which would otherwise count as overflow. */
  function alignRight(): void {
    const width = digits.offsetWidth;
    digits.style.marginRight = px(-width);
    const gap = rightOf(room) - rightOf(digits);
    setStyles(digits, { marginLeft: px(gap), marginRight: px(-width - gap) });
  }

  function show(text: string): void {
    setStyles(digits, { fontSize: '1em', margin: '0' }).textContent = text;
    box.style.marginLeft = '0';
    const lacking = digits.offsetWidth - room.offsetWidth;
    narrowTo(room.offsetWidth + (text.length > typed.length ? pushAside(lacking) : 0));
    alignRight();
  }

  if (box.getClientRects().length && !hasMoved()) return { show, remove };
  remove();
  return undefined;
}

/**
 * Takes a figure's place until it is removed. A change to its nodes removes it, and calls `onChange`.
 * There is none where it would not be drawn, as in a `<textarea>`, or would move its neighbours.
 */
export function addCounter(figure: FoundFigure, onChange: () => void): Counter | undefined {
  const parent = figure.nodes[0]?.parentNode as Element;
  const svgText = parent.closest<SVGTextElement>('svg text');
  return svgText
    ? addSvgCounter(svgText, figure, onChange)
    : addHtmlCounter(parent, figure, onChange);
}
