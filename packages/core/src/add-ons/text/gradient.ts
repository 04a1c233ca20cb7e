import { crosses } from './split';
import { hasStyles, readStyles, type Styles } from './styles';

/** The styles that paint an element's gradient through the text in a layer over `gradientBox`. */
export const gradientOf = (painter: Element): Styles => ({
  ...readStyles(painter, ['background']),
  // Chrome before 120 takes this value only with the prefix.
  webkitBackgroundClip: 'text',
});

/**
 * The box that an element's gradient fills, as seen from some of its text. The lines of an inline
 * element share one background, as if they were laid end to end.
 */
export function gradientBox(painter: Element, text: DOMRect): DOMRect {
  const lines = [...painter.getClientRects()];
  if (hasStyles(painter, { direction: 'rtl' })) lines.reverse();
  // Text that runs both ways cuts a line into several.
  const own = lines.find((line) => crosses(line, text)) ?? text;
  if (!hasStyles(painter, { boxDecorationBreak: 'slice', webkitBoxDecorationBreak: 'slice' })) {
    return own;
  }
  const widthOf = (some: DOMRect[]): number => some.reduce((sum, line) => sum + line.width, 0);
  const before = lines.slice(0, lines.indexOf(own));
  return new DOMRect(own.x - widthOf(before), own.y, widthOf(lines), own.height);
}
