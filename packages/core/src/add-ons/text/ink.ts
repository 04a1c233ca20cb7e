import { hasGradientText } from './layer';

const ATTRIBUTE = 'data-reveal-text';

let plays = 0;

/**
 * Makes the elements' own text transparent until the signal aborts. It still takes its room, its
 * clicks and its place in the accessibility tree. An animation cannot set these properties, so it
 * takes a stylesheet; each play has its own, so that a clone made meanwhile does not stay blank.
 */
export function hideInk(holders: Element[], signal: AbortSignal): void {
  const root = holders[0]?.getRootNode() as Document;
  const sheet = new CSSStyleSheet();
  const id = `${++plays}`;
  const marked = `[${ATTRIBUTE}~="${id}"]`;
  const still = `${marked}{transition:none!important}`;
  const rules = [
    still,
    `${marked}{-webkit-text-fill-color:#0000!important;-webkit-text-stroke:0!important;text-shadow:none!important;text-decoration:none!important}`,
    `${marked}[${ATTRIBUTE}~="true"]{background:none!important}`,
    // What has no copy keeps its ink.
    `:where(${marked})>*,:where(${marked}):before,:where(${marked}):after{-webkit-text-fill-color:initial}`,
  ];

  for (const holder of holders) holder.setAttribute(ATTRIBUTE, `${id} ${hasGradientText(holder)}`);
  sheet.replaceSync(rules.join(''));
  root.adoptedStyleSheets.push(sheet);

  signal.addEventListener('abort', () => {
    // The ink comes back, and is read, before the page's transitions do: they would fade it in.
    sheet.replaceSync(still);
    holders.forEach(hasGradientText);
    for (const holder of holders) holder.removeAttribute(ATTRIBUTE);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}
