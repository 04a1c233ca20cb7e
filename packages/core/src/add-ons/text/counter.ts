import { containers } from '../../sensor/scrollers';
import { hasGradientText } from '../../shared/gradient-text';
import type { FoundFigure } from './find-figure';
import { layer, px, setStyles } from './layer';
import { decorationOf } from './paint';
import { replaceText } from './stand-in';

/** Another number, shown in the place of a figure. */
export interface Counter {
  show(text: string): void;
  remove(): void;
}

/** The figure itself, unseen: it holds the width, and is what a screen reader reads. */
function holdWidth(isInGradient: boolean): HTMLElement {
  // A gradient shows through transparent text too, so there the figure has to step aside.
  const unseen = { opacity: '0', position: 'relative', top: isInGradient ? '-99em' : '0' };
  return layer(unseen, document.createElement('slot'));
}

/** Puts digits in the line, where they get its baseline and its gradient, but take no room. */
function layInLine(digits: HTMLElement): HTMLElement {
  const anchor = layer({ display: 'inline-block', inlineSize: '0', textIndent: '0' }, digits);
  anchor.setAttribute('aria-hidden', 'true');
  return anchor;
}

const rightOf = (node: HTMLElement): number => node.offsetLeft + node.offsetWidth;

/** Takes a figure's place until it is removed. A change to its nodes calls `onChange`. */
export function addCounter(figure: FoundFigure, onChange: () => void): Counter {
  const { nodes, before, typed, after } = figure;
  const box = layer({ whiteSpace: 'nowrap' }, typed);
  const remove = replaceText(nodes, layer({}, before, box, after), onChange);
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

  function alignRight(): void {
    const gap = rightOf(room) - rightOf(digits);
    setStyles(digits, { marginLeft: px(gap), marginRight: px(-gap) });
  }

  function show(text: string): void {
    setStyles(digits, { fontSize: '1em', margin: '0' }).textContent = text;
    // A number with more digits pushes its neighbours aside. One with wider digits is narrowed.
    const extra = text.length > typed.length ? digits.offsetWidth - room.offsetWidth : 0;
    box.style.marginLeft = px(extra);
    narrowTo(room.offsetWidth + extra);
    alignRight();
  }

  return { show, remove };
}
