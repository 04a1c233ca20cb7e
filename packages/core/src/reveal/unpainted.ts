const PROBE = 'data-reveal-probe';

/** Probing is dear, and only what comes first is likely to be on screen. */
const MOST_RUNS = 64;

/** By parent, the first and last of the newcomers. The ones between them are taken to be alike. */
const runs = new Map<Node | null, [first: Element, last: Element]>();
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

/** Notes an element that may or may not have been painted, for `findUnpainted`. */
export function askAbout(element: Element): void {
  const { parentNode } = element;
  const first = runs.get(parentNode)?.[0];
  if (first || runs.size < MOST_RUNS) runs.set(parentNode, [first ?? element, element]);
}

/**
 * Finds the parents whose newcomers no one can have seen: they are under prehide.css, or the browser
 * has never styled them. Only such an element starts a transition from `@starting-style`. Call it
 * before any layout read, which would style them. Where it cannot tell, they count as painted.
 */
export function findUnpainted(): Set<Node | null> {
  const asked = [...runs];
  const elements = asked.flatMap(([, ends]) => ends);
  runs.clear();
  // Until rendering has begun, Chromium starts no such transition at all: a new element shows that.
  // The paint entry alone would not do, as it comes some frames after the paint.
  const control =
    asked[0] && 'CSSStartingStyleRule' in window && !performance.getEntriesByType('paint')[0]
      ? document.documentElement.appendChild(document.createElement('wbr'))
      : undefined;
  const found = probe(control ? [control, ...elements] : elements);
  const isUnpainted = (end: Element): boolean =>
    found.has(end) || (!!control && !found.has(control));
  control?.remove();
  return new Set(asked.flatMap(([parent, ends]) => (ends.every(isUnpainted) ? [parent] : [])));
}
