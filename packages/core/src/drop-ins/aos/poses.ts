// A page may give a fade, zoom, slide or flip its own start pose, and count on AOS's stylesheet for
// the rest. Such an element is marked, and plays as a transition by the rules below. Any other keeps
// its own transform and opacity.

export const POSED = 'data-aos-posed';
const PROBE = 'data-aos-probe';

const REVEALED = ':where([data-reveal-state=animating],[data-reveal-state=shown])';

// Each rule outranks what AOS's would have. A flip leaves room for an end pose of the page's.
const RULES = `[${PROBE}]{transition:none!important}
[data-aos][${POSED}]{opacity:0}
html [${POSED}]:where([data-reveal-state$=ing]){transition-property:opacity,transform}
[data-aos][data-aos][data-aos][${POSED}]${REVEALED}{opacity:1}
[data-aos][data-aos][${POSED}]:not([data-aos^=flip])${REVEALED}{transform:none}
html [data-aos^=flip]:where([${POSED}])${REVEALED}{transform:perspective(2500px)}`;

let sheet: CSSStyleSheet | undefined;
let style: HTMLStyleElement | undefined;

/** A constructed sheet passes any content security policy, but Safari has them only from 16.4. */
function addRules(): void {
  const { adoptedStyleSheets } = document;
  if (adoptedStyleSheets) {
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(RULES);
    }
    if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
  } else if (!style?.isConnected) {
    style = Object.assign(document.createElement('style'), { textContent: RULES });
    document.head.append(style);
  }
}

const AT_REST = '1 none';

function lookOf(element: Element): string {
  const { opacity, transform } = getComputedStyle(element);
  return `${opacity || 1} ${transform || 'none'}`;
}

/** How elements would look if they had no `data-aos`. */
function unmarkedLooks(elements: Element[]): string[] {
  const names = elements.map((element) => element.getAttribute('data-aos') ?? '');
  for (const element of elements) element.removeAttribute('data-aos');
  const looks = elements.map(lookOf);
  for (const [index, element] of elements.entries()) {
    element.setAttribute('data-aos', names[index] as string);
  }
  return looks;
}

/**
 * Marks and returns those that the page's CSS poses by their `data-aos`, or makes transparent. None
 * may have an effect waiting or playing on it.
 */
export function markPosed(elements: Element[]): Set<Element> {
  const suspects = elements.filter((element) => lookOf(element) !== AT_REST);
  if (!suspects.length) return new Set();
  addRules();
  for (const element of suspects) element.setAttribute(PROBE, '');
  const looks = suspects.map(lookOf);
  const unmarked = unmarkedLooks(suspects);
  const posed = suspects.filter(
    (_, index) => looks[index] !== unmarked[index] || looks[index]?.startsWith('0 '),
  );
  for (const element of posed) element.setAttribute(POSED, '');
  // The styles have to settle while transitions are still off.
  suspects.forEach(lookOf);
  for (const element of suspects) element.removeAttribute(PROBE);
  return new Set(posed);
}
