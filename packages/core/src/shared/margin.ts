import { clean, quantity } from './parse';

/** A length in px, and a percentage of the root to add to it. */
export type Length = [px: number, percent: number];

/** Top, right, bottom and left. */
export type Sides = [Length, Length, Length, Length];

export const MARGIN_HELP = '1 to 4 lengths (px, %, rem, em, vh, vw) that leave some of the root';

export const toPx = ([px, percent]: Length, size: number): number => px + (percent * size) / 100;

/** Resolves the units that IntersectionObserver rejects. */
export function parseLength(value: unknown, element: Element): Length | undefined {
  const [amount, unit] = quantity(value);
  const { documentElement, defaultView } = element.ownerDocument;
  const view = defaultView ?? window;
  const scale = /^(px|%|)$/.test(unit)
    ? 1
    : /^r?em$/.test(unit)
      ? parseFloat(getComputedStyle(unit === 'em' ? element : documentElement).fontSize) || 16
      : /^[dsl]?v[hw]$/.test(unit)
        ? (unit.endsWith('h') ? view.innerHeight : view.innerWidth) / 100
        : NaN;
  const px = amount * scale;
  return Number.isNaN(px) ? undefined : unit === '%' ? [0, px] : [px, 0];
}

/** A comma between digits is a decimal point, and a space before a unit separates nothing. */
const splitLengths = (text: string): string[] =>
  clean(text)
    .replace(/([a-z%]),/g, '$1 ')
    .replace(/\s+/g, ' ')
    .split(/,? (?![a-z%])/)
    .filter(Boolean);

export function parseMargin(value: unknown, element: Element): Sides | undefined {
  const parts: unknown[] =
    typeof value === 'object' && !Array.isArray(value)
      ? Object.values({ top: 0, right: 0, bottom: 0, left: 0, ...value })
      : splitLengths([value].flat().join(' '));
  const [top, right = top, bottom = top, left = right] = parts;
  const sides = [top, right, bottom, left].map((side) => parseLength(side || 0, element));
  if (parts.length > 4 || sides.includes(undefined)) return undefined;
  // Nothing can enter a zone that is inset by more than its size.
  const fits = (axis: number): boolean => {
    const fitsIn = (size: number): boolean =>
      toPx(sides[axis] as Length, size) + toPx(sides[axis + 2] as Length, size) > -size - 1;
    // The window's size is read only if it matters: that can style the page, and cost an entrance.
    return [1, 1e5].every(fitsIn) || fitsIn((axis ? innerWidth : innerHeight) || 1e5);
  };
  return [0, 1].every(fits) ? (sides as Sides) : undefined;
}

/** As IntersectionObserver takes it. Each side must be all px or all percentage. */
export const formatMargin = (sides: readonly Length[]): string =>
  sides.map(([px, percent]) => (percent ? `${percent}%` : `${px}px`)).join(' ');
