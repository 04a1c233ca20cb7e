/** How many neighbours are watched on each side, and how many elements in each. */
const NEIGHBOURS = 4;
const DESCENDANTS = 8;

/** What rules such as `:last-child` change without moving the box itself. */
const PROPERTIES = [
  'background',
  'border-color',
  'border-radius',
  'box-shadow',
  'clip-path',
  'color',
  'content',
  'display',
  'filter',
  'margin',
  'opacity',
  'visibility',
];

/** A parent, and the child to go before. */
export type Place = [parent: Element | ShadowRoot, next: Element | null];

/** The element whose box a parent's children are in. */
export const hostOf = (parent: Place[0]): Element =>
  parent.nodeType === Node.ELEMENT_NODE ? (parent as Element) : (parent as ShadowRoot).host;

function lookOf(element: Element): unknown[] {
  const styles = [null, '::before', '::after'].map((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    return pseudo && style.content === 'none'
      ? []
      : PROPERTIES.map((name) => style.getPropertyValue(name));
  });
  // A transition starts from the old look, so only its being there tells of the change.
  return [element.getBoundingClientRect(), styles, element.getAnimations().length];
}

/**
 * Whether `insert`, which adds a child in a place, changes how the parent or the children nearby
 * look. The page's selectors count any element, and its stylesheets cannot always be read.
 */
export function disturbs([parent, next]: Place, insert: () => void): boolean {
  const host = hostOf(parent);
  const children = [...parent.children];
  const at = next ? children.indexOf(next) : children.length;
  const nearby = children
    .slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS)
    .flatMap((child) => [child, ...[...child.querySelectorAll('*')].slice(0, DESCENDANTS)]);
  const look = (): string =>
    JSON.stringify([host.scrollWidth, host.scrollHeight, [host, ...nearby].map(lookOf)]);
  const before = look();
  insert();
  return look() !== before;
}
