import { hasStyles, readStyles, type Styles } from './styles';

/** The families of styles that set a glyph and differ within a heading. The stage inherits the rest. */
const TYPE = [
  'direction',
  'font',
  'initial-letter',
  'letter-spacing',
  'paint-order',
  'text-shadow',
  'text-transform',
  'text-underline',
  '-webkit-initial-letter',
  '-webkit-locale',
  '-webkit-text',
];

export const typeOf = (element: Element): Styles => readStyles(element, TYPE);

/** Whether an element sets its first line and its first letter like the rest. */
export const hasOneType = (element: Element): boolean =>
  ['::first-line', '::first-letter'].every((pseudo) => hasStyles(element, typeOf(element), pseudo));
