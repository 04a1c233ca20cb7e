import { containers } from '../../sensor/scrollers';
import { hasGradientText } from '../../shared/gradient-text';
import { contentOf } from './content';
import { coversText } from './cover';
import { draw, type Movers } from './draw';
import { untransformed } from './geometry';
import { hideInk } from './ink';
import { isTruncated } from './overflow';
import { type Part, split, UNITS, type Unit } from './split';
import { addStage, alignStage } from './stage';
import { hasOneType } from './type';
import { watchSizes, watchText } from './watch';

/** Copies of an element's text, standing in for it. */
export interface Scene {
  parts: Part[];
  movers: Movers;
}

/** The most characters and elements that are split, and so the most pieces. */
const MAX_PIECES = 1500;

const isShort = (element: Element): boolean =>
  element.textContent.length + element.querySelectorAll('*').length <= MAX_PIECES;

/** A stylesheet made here cannot hide text in SVG, another document, forced colours or a gradient. */
const canHideInk = (element: Element): boolean =>
  document.adoptedStyleSheets &&
  element instanceof HTMLElement &&
  element.ownerDocument === document &&
  !matchMedia('(forced-colors)').matches &&
  !containers(element).some(hasGradientText);

/**
 * Puts copies in the place of an element's text until the signal aborts, and draws them again when
 * its font or its room changes. Calls `onLost` if they can no longer match. Returns `undefined` if
 * they never could. Call it `untransformed`.
 */
export function addScene(
  element: Element,
  by: Unit,
  signal: AbortSignal,
  onLost: () => void,
): Scene | undefined {
  if (!Intl.Segmenter || !isShort(element) || !canHideInk(element)) return undefined;
  // An inline element reports no size, and its block styles its first line.
  const block = [element, ...containers(element)].find((box) => box.clientWidth) ?? element;
  const content = hasOneType(block) ? contentOf(element) : [];
  const texts = content.filter((node) => node instanceof Text);
  const holders = content.filter((node) => node instanceof HTMLElement);
  const opacities = new Map(holders.map((holder) => [holder, +getComputedStyle(holder).opacity]));
  const stage = texts[0] && addStage(element, signal);
  if (!stage) return undefined;

  const movers: Movers = [];
  let unwatch: (() => void) | undefined;
  let restoreInk: (() => void) | undefined;
  function cleanUp(): void {
    unwatch?.();
    restoreInk?.();
  }

  /** Draws by the finest unit that has few enough parts, and whose copies match. */
  const drawParts = (): Part[] | undefined => {
    if (isTruncated(block) || !alignStage(stage)) return undefined;
    for (const unit of UNITS.slice(UNITS.indexOf(by))) {
      const parts = split(texts, unit);
      if (!parts || coversText(element, parts.flat())) continue;
      const copies = draw(parts, stage, movers, opacities);
      if (!copies?.length) continue;
      // A copy changes its size when its font does.
      const sized = [block, ...holders, ...copies.map(({ line }) => line)];
      unwatch = watchSizes(sized, redraw);
      restoreInk = hideInk(element.getRootNode() as Document, holders);
      return parts;
    }
    return undefined;
  };

  function redraw(): void {
    cleanUp();
    if (!untransformed(element, drawParts)) onLost();
  }

  signal.addEventListener('abort', cleanUp);
  watchText(content, signal, onLost);
  const parts = drawParts();
  return parts && { parts, movers };
}
