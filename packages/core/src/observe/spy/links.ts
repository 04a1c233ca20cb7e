import { fragmentOf, leadsTo } from './fragment';

/** Kept on the link, so that all spies share it, also those of another copy of the package. */
const MARK = Symbol.for('sightline.current');

interface Link extends HTMLAnchorElement {
  /** How many spies hold the link current, and what the page had written before the first. */
  [MARK]?: { holders: number; before: string | null };
}

/** Makes a link current. Returns a function that lets go: the last to do so puts the link back. */
function hold(link: Link): () => void {
  const mark = link[MARK] ?? { holders: 0, before: link.getAttribute('aria-current') };
  link[MARK] = mark;
  mark.holders++;
  link.setAttribute('aria-current', 'location');
  // A morph takes the attribute off.
  const guard = new MutationObserver(() => {
    if (!link.getAttribute('aria-current')) link.setAttribute('aria-current', 'location');
  });
  guard.observe(link, { attributes: true });
  return () => {
    guard.disconnect();
    if (--mark.holders) return;
    delete link[MARK];
    if (mark.before === null) link.removeAttribute('aria-current');
    else link.setAttribute('aria-current', mark.before);
  };
}

export const isLink = (node: unknown): node is HTMLAnchorElement =>
  node instanceof HTMLAnchorElement;

/** Marks the links to a target, among or inside some elements. Returns a function that undoes it. */
export function markLinks(elements: Element[], target: Element | undefined): () => void {
  const holds = elements
    .flatMap((element) => [element, ...element.querySelectorAll('a')])
    .filter(isLink)
    .filter((link) => target && leadsTo(fragmentOf(link), target))
    .map(hold);
  return () => {
    for (const letGo of holds.splice(0)) letGo();
  };
}
