/** Whether a copy of an element's text would look the same: nothing else draws, clips or fades it. */
function isPlain(element: HTMLElement): boolean {
  // Comments, SVG and MathML have no such property.
  if (element.offsetWidth === undefined) return false;
  const { overflow, opacity, transform } = getComputedStyle(element);
  return (
    !element.shadowRoot &&
    !element.matches('[data-reveal-state],select') &&
    `${overflow} ${opacity} ${transform}` === 'visible 1 none'
  );
}

/** An element, the text in it that can be copied, and the elements around that, in reading order. */
export const contentOf = (element: Node): Node[] => [
  element,
  ...[...element.childNodes].flatMap((child) =>
    child.nodeType === 3 || isPlain(child as HTMLElement) ? contentOf(child) : [],
  ),
];
