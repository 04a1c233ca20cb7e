import { hasGradientText } from '../../shared/gradient-text';

const ATTRIBUTE = 'data-reveal-text';

let plays = 0;

/**
 * Makes the elements' own text transparent, and returns what brings it back. It still takes its
 * room, its clicks and its place in the accessibility tree. An animation cannot set these styles, so
 * it takes a stylesheet; each play has its own, so that a clone made meanwhile does not stay blank.
 */
export function hideInk(root: DocumentOrShadowRoot, holders: Element[]): () => void {
  const sheet = new CSSStyleSheet();
  const id = ++plays;
  const marked = `[${ATTRIBUTE}~="${id}"]`;
  const still = `${marked}{transition:none!important}`;
  const rules = [
    still,
    `${marked}{-webkit-text-fill-color:transparent!important}`,
    `${marked}{-webkit-text-stroke:0!important}`,
    `${marked}{text-shadow:none!important}`,
    `${marked}{text-decoration:none!important}`,
    `${marked}[${ATTRIBUTE}~=gradient]{background:none!important}`,
    // What has no copy keeps its ink.
    `:where(${marked})>*{-webkit-text-fill-color:initial}`,
    `:where(${marked})::before{-webkit-text-fill-color:initial}`,
    `:where(${marked})::after{-webkit-text-fill-color:initial}`,
  ];

  for (const holder of holders) {
    holder.setAttribute(ATTRIBUTE, hasGradientText(holder) ? `${id} gradient` : `${id}`);
  }
  sheet.replaceSync(rules.join(''));
  root.adoptedStyleSheets.push(sheet);

  return () => {
    // The ink comes back, and is read, before the page's transitions do: they would fade it in.
    sheet.replaceSync(still);
    holders.forEach(hasGradientText);
    for (const holder of holders) holder.removeAttribute(ATTRIBUTE);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
