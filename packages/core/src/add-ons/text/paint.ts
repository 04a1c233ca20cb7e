// An underline belongs to an element, but reaches all the text inside it.
import { hasStyles, readStyles, type Styles } from './styles';

export const isDecorated = (element: Element): boolean =>
  !hasStyles(element, { textDecorationLine: 'none' });

/** The underline, or other line, of the first of some elements that has one. */
export function decorationOf(elements: Element[]): Styles | undefined {
  const decorated = elements.find(isDecorated);
  return decorated && readStyles(decorated, ['text-decoration']);
}
