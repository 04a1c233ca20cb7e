const PROBE = 'data-reveal-probe';

let sheet: CSSStyleSheet | undefined;

function attachProbe(element: Element): void {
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

const isUnpainted = (element: Element): boolean =>
  element.getAnimations?.().some((animation) => {
    const isProbe = (animation as CSSTransition).transitionProperty === 'flood-opacity';
    if (isProbe) animation.cancel();
    return isProbe || (animation as CSSAnimation).animationName === 'reveal-prehide';
  });

/**
 * Finds the elements that no one can have seen: those under prehide.css, and those that the browser
 * has never styled. Only the latter start a transition from `@starting-style`. Call it before any
 * layout read, which would style them. Where it cannot tell, an element counts as painted.
 */
export function findUnpainted(elements: Element[]): Set<Element> {
  // Until rendering has begun, Chromium starts no such transition at all: a new element shows that.
  // The paint entry alone would not do, as it comes some frames after the paint.
  const control =
    elements.length && 'CSSStartingStyleRule' in window && !performance.getEntriesByType('paint')[0]
      ? [document.documentElement.appendChild(document.createElement('wbr'))]
      : [];
  for (const element of [...control, ...elements]) attachProbe(element);
  const found = control.every(isUnpainted) ? elements.filter(isUnpainted) : elements;
  control[0]?.remove();
  for (const element of elements) element.removeAttribute(PROBE);
  return new Set(found);
}
