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

/** Asks each tree once: asking each element would update styles each time. */
function probe(elements: Element[]): Set<Element> {
  elements.forEach(attachProbe);
  const trees = new Set(elements.map((element) => element.getRootNode() as Partial<Document>));
  const found = new Set<Element>();
  for (const tree of trees) {
    for (const css of (tree.getAnimations?.() ?? []) as (CSSTransition & CSSAnimation)[]) {
      const isProbe = css.transitionProperty === 'flood-opacity';
      if (isProbe || css.animationName === 'reveal-prehide') {
        found.add((css.effect as KeyframeEffect).target as Element);
      }
      if (isProbe) css.cancel();
    }
  }
  for (const element of elements) element.removeAttribute(PROBE);
  return found;
}

/**
 * Finds the elements that no one can have seen: those under prehide.css, and those that the browser
 * has never styled. Only the latter start a transition from `@starting-style`. Call it before any
 * layout read, which would style them. Where it cannot tell, an element counts as painted.
 */
export function findUnpainted(elements: Element[]): Set<Element> {
  // Until rendering has begun, Chromium starts no such transition at all: a new element shows that.
  // The paint entry alone would not do, as it comes some frames after the paint.
  if (
    !elements[0] ||
    !('CSSStartingStyleRule' in window) ||
    performance.getEntriesByType('paint')[0]
  ) {
    return probe(elements);
  }
  const control = document.documentElement.appendChild(document.createElement('wbr'));
  const found = probe([control, ...elements]);
  control.remove();
  return found.has(control) ? found : new Set(elements);
}
