import { hasStyles, readStyles, type Styles } from './styles';

/** The styles that set a glyph and differ within a heading. The stage inherits the rest. */
const TYPE = [
  'color',
  'direction',
  'fontFamily',
  'fontFeatureSettings',
  'fontSize',
  'fontStretch',
  'fontStyle',
  'fontVariant',
  'fontVariationSettings',
  'fontWeight',
  'initialLetter',
  'letterSpacing',
  'textShadow',
  'textTransform',
  'textUnderlineOffset',
  'webkitLocale',
  'webkitTextFillColor',
  'webkitTextSecurity',
  'webkitTextStrokeColor',
  'webkitTextStrokeWidth',
];

export const typeOf = (element: Element): Styles => readStyles(element, TYPE);

/** Whether an element sets its first line and its first letter like the rest. */
export const hasOneType = (element: Element): boolean =>
  ['::first-line', '::first-letter'].every((pseudo) => hasStyles(element, typeOf(element), pseudo));
