// A counter is one more child of its figure's parent, and may be wider than the figure.

import { hold } from '../../reveal/effects/hold';
import { readStyles, type Styles } from './styles';

const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

const allStyles = (element: Element): Styles => readStyles(element, ['']);

/**
 * Notes the styles of some elements. The result holds any that have changed since at their old
 * values, as selectors such as `:first-child` and `* + *` count a new sibling.
 */
export function noteStyles(elements: Element[]): () => Animation[] {
  const noted = elements.map((element) => [element, allStyles(element)] as const);
  return () =>
    noted
      .map(([element, old]) => {
        const now = allStyles(element);
        const lost = Object.entries(old).filter(([name, value]) => value !== now[name]);
        return [element, lost.map(([name, value]) => [camelCase(name), value])] as const;
      })
      .filter(([, lost]) => lost.length)
      .map(([element, lost]) => hold(element, Object.fromEntries(lost)));
}

/** Notes some lengths. The result says whether any has since changed by more than `slack` px. */
export function noteLengths(measure: () => number[], slack: number): () => boolean {
  const noted = measure();
  return () => measure().some((length, at) => Math.abs(length - (noted[at] as number)) > slack);
}

/** In the layout, so that no running animation changes it. */
function placeOf(element: Element): number[] {
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = element as HTMLElement;
  return [offsetLeft, offsetTop, offsetWidth, offsetHeight];
}

/** Notes where an element and all in it are. The result says whether they have moved. */
export function noteInside(element: Element): () => boolean {
  const boxes = [element, ...element.querySelectorAll('*')];
  // Text that is cut in two loses its kerning there.
  const kerning = parseFloat(getComputedStyle(element).fontSize) / 8;
  return noteLengths(() => boxes.flatMap(placeOf), kerning);
}

/** Notes the layout around a block of text. The result says whether the block has disturbed it. */
export function noteAround(block: Element): () => boolean {
  const around = [block.parentElement, block.previousElementSibling, block.nextElementSibling];
  const measure = (): number[] => [
    block.clientHeight,
    block.scrollWidth - block.clientWidth,
    block.ownerDocument.documentElement.scrollWidth,
    ...around.flatMap((box) => (box ? placeOf(box) : [])),
  ];
  return noteLengths(measure, 0);
}
