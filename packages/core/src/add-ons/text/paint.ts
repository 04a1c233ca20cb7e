// Two kinds of paint belong to an element, but reach all the text inside it.
import { hasStyles, readStyles, type Styles } from './styles';

/** Whether an element paints its background through the text. */
export const hasGradientText = (element: Element): boolean =>
  /text/.test(getComputedStyle(element).backgroundClip);

export const isDecorated = (element: Element): boolean =>
  !hasStyles(element, { textDecorationLine: 'none' });

/** The underline, or other line, of the first of some elements that has one. */
export function decorationOf(elements: Element[]): Styles | undefined {
  const decorated = elements.find(isDecorated);
  return decorated && readStyles(decorated, ['text-decoration']);
}
