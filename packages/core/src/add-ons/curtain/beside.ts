import { clippers } from '../../sensor/scrollers';
import { disturbs, hostOf, type Place } from './disturbs';

const overlap = (a: DOMRect, b: DOMRect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Whether a box leaves what is in it as it would be outside: not moved, clipped, faded or raised. */
function isPlain(box: Element): boolean {
  const { position, overflow, zIndex, opacity, transform, translate, clipPath, filter } =
    getComputedStyle(box);
  return (
    /static|relative/.test(position) &&
    overflow === 'visible' &&
    zIndex === 'auto' &&
    opacity === '1' &&
    [transform, translate, clipPath, filter].every((value) => value === 'none') &&
    !box.getAnimations().length
  );
}

/** Where a cover would be painted as the element is, nearest first. */
function* placesBeside(element: Element, box: DOMRect): Generator<Place> {
  let node = element;
  while (node.parentNode && node !== element.ownerDocument.documentElement) {
    const parent = node.parentNode as Place[0];
    const host = hostOf(parent);
    const siblings = [...parent.children];
    const later = siblings.slice(siblings.indexOf(node) + 1);
    const { columnCount, columnWidth } = getComputedStyle(host);
    if (columnCount !== 'auto' || columnWidth !== 'auto') {
      // WebKit paints a box only in the column where it is laid out.
      yield [parent, later[0] ?? null];
    } else {
      // The end disturbs the fewest selectors, but what follows and lies on the element stays on top.
      const over = later.find((sibling) => overlap(sibling.getBoundingClientRect(), box));
      if (over) yield [parent, over];
      yield [parent, null];
    }
    if (!isPlain(host)) return;
    node = host;
  }
}

/** The z-index that counts: a static box has none, unless it is a flex or grid item. */
function levelOf(element: Element): string {
  const { position, zIndex } = getComputedStyle(element);
  const isItem = /flex|grid/.test(getComputedStyle(element.parentElement ?? element).display);
  return position === 'static' && !isItem ? 'auto' : zIndex;
}

/** Puts a frame in a place, so that it scrolls and is clipped along with the element. */
function insert(frame: HTMLElement, [parent, next]: Place, element: Element): void {
  const { style } = frame;
  Object.assign(style, {
    position: 'absolute',
    inset: 'auto',
    margin: '0',
    width: '0',
    height: '0',
  });
  parent.insertBefore(frame, next);
  const own = clippers(frame);
  if (clippers(element).every((clipper) => own.includes(clipper))) return;

  // An absolute box escapes a static scroller. Positioning the scroller would move and restack others.
  const { columnGap, rowGap, display, flexDirection } = getComputedStyle(hostOf(parent));
  Object.assign(style, { position: 'relative', float: 'left', flex: 'none' });
  if (!display.includes('flex')) return;
  if (flexDirection.includes('row')) style.marginRight = `calc(-1 * ${columnGap})`;
  else style.marginBottom = `calc(-1 * ${rowGap})`;
}

/** Moves a frame onto an element's box. Its margins cancel its size, so it takes up no room. */
function fit(frame: HTMLElement, shown: Element): void {
  const box = shown.getBoundingClientRect();
  const resize = (width: number, height: number): DOMRect => {
    Object.assign(frame.style, {
      width: `${width}px`,
      height: `${height}px`,
      marginLeft: `${-width}px`,
      marginTop: `${-height}px`,
      translate: 'none',
    });
    return frame.getBoundingClientRect();
  };
  // An ancestor may be scaled.
  const scale = resize(box.width, box.height).width / box.width || 1;
  const { x, y } = resize(box.width / scale, box.height / scale);
  frame.style.translate = `${(box.x - x) / scale}px ${(box.y - y) / scale}px`;
}

/** Keeps a frame over what an element shows, from the nearest place outside it that changes nothing. */
export function placeBeside(
  frame: HTMLElement,
  element: Element,
  shown: Element,
  signal: AbortSignal,
): boolean {
  Object.assign(frame.style, {
    zIndex: levelOf(element),
    borderRadius: getComputedStyle(shown).borderRadius,
    // Or else it could be split between columns.
    contain: 'size',
  });
  for (const place of placesBeside(element, shown.getBoundingClientRect())) {
    const isHarmful = disturbs(place, () => {
      insert(frame, place, element);
      fit(frame, shown);
    });
    // Some parents, such as an `<svg>`, draw no such child.
    if (isHarmful || !frame.getClientRects().length) {
      frame.remove();
      continue;
    }
    const observer = new ResizeObserver(() => fit(frame, shown));
    for (const box of [shown, hostOf(place[0])]) observer.observe(box);
    signal.addEventListener('abort', () => observer.disconnect());
    return true;
  }
  return false;
}
