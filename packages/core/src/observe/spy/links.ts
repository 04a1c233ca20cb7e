/** The id that a link or the address names on this page. */
export function idNamedBy({
  hash,
  host,
  pathname,
}: HTMLAnchorElement | Location): string | undefined {
  if (!hash || host + pathname !== location.host + location.pathname) return undefined;
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    // A lone percent sign, as in "#100%".
    return hash.slice(1);
  }
}

/** Marks the links to an id, among or inside some elements. Returns a function that undoes it. */
export function markLinks(elements: Element[], id: string | undefined): () => void {
  const marked = elements
    .flatMap((element) => [element as HTMLAnchorElement, ...element.querySelectorAll('a')])
    .filter((link) => id && idNamedBy(link) === id)
    .map((link) => [link, link.getAttribute('aria-current')] as const);
  // A morph takes the attribute off.
  const guard = new MutationObserver(() => {
    for (const [link] of marked)
      if (!link.getAttribute('aria-current')) link.setAttribute('aria-current', 'location');
  });
  for (const [link] of marked) {
    link.setAttribute('aria-current', 'location');
    guard.observe(link, { attributes: true });
  }
  return () => {
    guard.disconnect();
    for (const [link, before] of marked) {
      if (before === null) link.removeAttribute('aria-current');
      else link.setAttribute('aria-current', before);
    }
  };
}
