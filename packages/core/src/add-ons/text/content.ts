import { NO_TRANSFORM } from './geometry';
import { isTruncated } from './overflow';
import { canCopyPaint } from './shared-paint';
import { GENERATED, hasStyles } from './styles';
import { hasOneType } from './type';

/** An element with these shows its own text nodes, in level lines, with no marks beside them. */
const SHOWN = {
  visibility: 'visible',
  contentVisibility: 'visible',
  writingMode: 'horizontal-tb',
  textEmphasisStyle: 'none',
};

/** Any other value hides, moves or redraws an element's text, and would miss a copy outside it. */
const NO_EFFECT = {
  ...NO_TRANSFORM,
  animationName: 'none',
  clip: 'auto',
  clipPath: 'none',
  filter: 'none',
  mixBlendMode: 'normal',
  webkitMaskImage: 'none',
  zIndex: 'auto',
};

/** A list marker has no copy, and no rule can give it back the ink that its item loses. */
const hasMarker = (element: Element): boolean =>
  hasStyles(element, { display: 'list-item' }) && !hasStyles(element, { listStyleType: 'none' });

/** Whether a pseudo-element may lie over the text, as on a spoiler. */
const isCovered = (element: Element): boolean =>
  GENERATED.some((pseudo) => hasStyles(element, { position: 'absolute', zIndex: 'auto' }, pseudo));

const hasNoEffect = (element: Element): boolean =>
  hasStyles(element, NO_EFFECT) &&
  !isTruncated(element) &&
  !isCovered(element) &&
  !element.matches('[data-reveal-state]');

/**
 * An element, the text in it that can be copied, and the elements around that, in reading order.
 * Nothing, if a copy of the element's own text would not match.
 */
export function contentOf(element: Element): Node[] {
  const showsPlainText =
    !element.shadowRoot &&
    !element.matches('select,details:not([open])') &&
    hasStyles(element, SHOWN) &&
    !hasMarker(element) &&
    hasOneType(element);
  if (!showsPlainText) return [];

  const content: Node[] = [element];
  for (const child of element.childNodes) {
    if (child instanceof Text) content.push(child);
    // This leaves out SVG and MathML.
    if (child instanceof HTMLElement && hasNoEffect(child)) content.push(...contentOf(child));
  }
  return canCopyPaint(element, content) ? content : [];
}
