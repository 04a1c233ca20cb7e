import { hasStyles } from './styles';

export const clips = (element: Element): boolean =>
  element.clientWidth > 0 && !hasStyles(element, { overflow: 'visible' });

/** Whether an element cuts off some of its text. Tightly set lines lose a little, which is let pass. */
export const isTruncated = (element: Element): boolean =>
  clips(element) &&
  (element.scrollWidth > element.clientWidth ||
    element.scrollHeight >
      element.clientHeight + parseFloat(getComputedStyle(element).fontSize) / 2);
