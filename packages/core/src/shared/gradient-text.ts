/** Whether an element paints its background through the text. */
export const hasGradientText = (element: Element): boolean =>
  /text/.test(getComputedStyle(element).backgroundClip);
