const PROBE = 'data-reveal-probe';

let sheet: CSSStyleSheet | undefined;

/**
 * Changes a property that does nothing here, and that `transition: all` will not animate back.
 * Listing `all` as well keeps the element's own running transitions from being cancelled.
 */
function attachProbe(element: Element): void {
  try {
    const { adoptedStyleSheets } = element.getRootNode() as Document;
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(
        `[${PROBE}]{transition:all 0s,mask-type 1s allow-discrete!important;mask-type:alpha}`,
      );
    }
    if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
    element.setAttribute(PROBE, '');
  } catch {
    // It is detached, in another document, or in a browser without constructed stylesheets.
  }
}

/** The probe's transitions in some elements' trees. One call for a tree is far cheaper than one each. */
const probesAround = (elements: Element[]): Animation[] =>
  [...new Set(elements.map((element) => element.getRootNode() as Partial<Document>))]
    .flatMap((tree) => tree.getAnimations?.() ?? [])
    .filter((animation) => (animation as CSSTransition).transitionProperty === 'mask-type');

/**
 * Those of some elements that the browser has never styled. Call it before any layout read, which
 * would style them. Where it cannot tell, they count as styled. The answer holds only for
 * an element that is rendered.
 */
export function findUnstyled(elements: Element[]): Element[] {
  elements.forEach(attachProbe);
  const probes = probesAround(elements);
  // Only an element that has been styled before has a value to start a transition from.
  const styled = probes.map(({ effect }) => (effect as KeyframeEffect).target);
  const unstyled = elements.filter(
    (element) =>
      !styled.includes(element) &&
      getComputedStyle(element).transitionProperty?.endsWith('mask-type'),
  );
  for (const probe of probes) probe.cancel();
  for (const element of elements) element.removeAttribute(PROBE);
  return unstyled;
}
