export const HEADINGS = 'h1,h2,h3,h4,h5,h6';

/** The fragment of a link or of the address. It is empty unless all the rest is this page's URL. */
export const fragmentOf = ({ href, hash }: HTMLAnchorElement | Location): string =>
  href.split('#')[0] === location.href.split('#')[0] ? hash.slice(1) : '';

/** A query is decoded as a fragment is: a stray % stays, and a bad byte becomes U+FFFD. */
const decode = (text: string): string =>
  new URLSearchParams(`=${text.replace(/[+&]/g, encodeURIComponent)}`).get('') as string;

/**
 * Whether a fragment leads to a target. The HTML standard tries it as written and then decoded, each
 * time as an id and then as an `<a name>`. An anchor inside a heading stands for the heading.
 */
export function leadsTo(fragment: string, target: Element): boolean {
  // A target that has been removed has a root with no ids to look up.
  const root = target.getRootNode() as Partial<Document>;
  const find = (name: string) => root.getElementById?.(name) ?? document.anchors.namedItem(name);
  const found = find(fragment) ?? find(decode(fragment));
  return found === target || found?.closest(HEADINGS) === target;
}
