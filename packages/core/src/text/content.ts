/** What there is in an element, in reading order. */
export interface Content {
  /** The text that is copied. */
  texts: Text[];
  /** The element, and those in it whose text is copied. */
  holders: HTMLElement[];
  /** Those two, and the elements that are left whole. */
  nodes: Node[];
}

/** Whether a copy of an element's text would look the same: nothing else draws, clips or fades it. */
function isPlain(element: HTMLElement): boolean {
  const { overflow, opacity, transform } = getComputedStyle(element);
  return (
    // SVG and MathML have no such property.
    element.offsetWidth >= 0 &&
    !element.shadowRoot &&
    !element.matches('[data-reveal-state],select') &&
    `${overflow} ${opacity} ${transform}` === 'visible 1 none'
  );
}

export function contentOf(element: HTMLElement): Content {
  const content: Content = { texts: [], holders: [], nodes: [element] };
  const visit = (holder: HTMLElement): void => {
    content.holders.push(holder);
    for (const child of holder.childNodes) {
      content.nodes.push(child);
      if (child.nodeType === 3) content.texts.push(child as Text);
      if (child.nodeType === 1 && isPlain(child as HTMLElement)) visit(child as HTMLElement);
    }
  };
  visit(element);
  return content;
}
