import { hasStyles } from './styles';

export const clips = (element: Element): boolean =>
  element.clientWidth > 0 && !hasStyles(element, { overflow: 'visible' });

/** Whether text runs out of an element's box. Tightly set lines do by a little, which is let pass. */
export const overflows = (element: Element): boolean =>
  element.scrollWidth > element.clientWidth ||
  element.scrollHeight > element.clientHeight + parseFloat(getComputedStyle(element).fontSize) / 2;

/** Whether an ellipsis stands in for some of an element's text. */
export const isTruncated = (element: Element): boolean =>
  !hasStyles(element, { textOverflow: 'clip', webkitLineClamp: 'none' }) && overflows(element);
