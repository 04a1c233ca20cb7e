const PROBE = 'data-reveal-probe';

let sheet: CSSStyleSheet | undefined;

/**
 * Finds the elements that no one can have seen: those under prehide.css, and those that the browser
 * has never styled. Only the latter start a transition from `@starting-style`. Call it before any
 * layout read, which would style them. Where it cannot tell, an element counts as painted.
 */
export function findUnpainted(elements: Element[]): Set<Element> {
  for (const element of elements) {
    try {
      const { adoptedStyleSheets } = element.getRootNode() as Document;
      if (!sheet) {
        sheet = new CSSStyleSheet();
        sheet.replaceSync(
          `[${PROBE}]{transition:flood-opacity 1s!important;@starting-style{flood-opacity:0}}`,
        );
      }
      if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
      element.setAttribute(PROBE, '');
    } catch {
      // It is detached, in another document, or in a browser without constructed stylesheets.
    }
  }
  const found = elements.filter((element) =>
    element.getAnimations?.().some((animation) => {
      const isProbe = (animation as CSSTransition).transitionProperty === 'flood-opacity';
      if (isProbe) animation.cancel();
      return isProbe || (animation as CSSAnimation).animationName === 'reveal-prehide';
    }),
  );
  for (const element of elements) element.removeAttribute(PROBE);
  return new Set(found);
}
