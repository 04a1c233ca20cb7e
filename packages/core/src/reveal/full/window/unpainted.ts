import { isRendered } from '../../../sensor/geometry';

const PROBE = 'data-reveal-probe';

/** Probing is dear, and only what comes first is likely to be on screen. */
const MOST_RUNS = 64;

/** By parent, the first and last of the newcomers. The ones between them are taken to be alike. */
const runs = new Map<Node | null, [first: Element, last: Element]>();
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

const isProbe = ({ transitionProperty }: CSSTransition): boolean =>
  transitionProperty === 'mask-type';

/** Only an element that has been styled before has a value to start a transition from. */
const isUnpainted = (element: Element, animations: CSSTransition[] = []): boolean =>
  element.hasAttribute(PROBE) &&
  getComputedStyle(element).transitionProperty.endsWith('mask-type') &&
  !animations.some(isProbe) &&
  isRendered(element);

/** Notes an element that may or may not have been painted, for `findUnpainted`. */
export function askAbout(element: Element): void {
  const { parentNode } = element;
  const first = runs.get(parentNode)?.[0];
  if (first || runs.size < MOST_RUNS) runs.set(parentNode, [first ?? element, element]);
}

/**
 * Finds the parents whose newcomers the browser has never styled.
 * Call it before any layout read, which would style them. Where it cannot
 * tell, they count as painted.
 */
export function findUnpainted(): Set<Node | null> {
  const elements = [...runs.values()].flat();
  elements.forEach(attachProbe);
  const found = new Map(
    elements.map((end) => [end, (end.getAnimations?.() ?? []) as CSSTransition[]]),
  );
  const parents = [...runs].flatMap(([parent, ends]) =>
    ends.every((end) => isUnpainted(end, found.get(end))) ? [parent] : [],
  );
  for (const [end, animations] of found) {
    animations.find(isProbe)?.cancel();
    end.removeAttribute(PROBE);
  }
  runs.clear();
  return new Set(parents);
}
