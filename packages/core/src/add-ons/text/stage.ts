import { hold } from '../../reveal/effects/hold';
import { clippers, containers } from '../../sensor/scrollers';
import { shift } from './geometry';
import { layer, px } from './layer';
import { clips } from './overflow';
import { GENERATED, hasStyles, readStyles } from './styles';

/** The stage's width in px. Its width on screen tells whether the page has zoomed it. */
const STAGE_WIDTH = 100;

/** Where some elements are and how they are painted, as text to compare. */
const describe = (boxes: Element[]): string =>
  JSON.stringify(
    boxes.map((box) => [box.getBoundingClientRect(), readStyles(box, ['background', 'color'])]),
  );

/** Whether a box has an absolute `::before` or `::after` that is placed from outside of `element`. */
const placesOutside = (box: Element, element: Element): boolean =>
  GENERATED.some(
    (pseudo) =>
      hasStyles(box, { position: 'absolute' }, pseudo) &&
      !hasStyles(box, { content: 'none' }, pseudo),
  ) &&
  [box, ...containers(box)]
    .filter((around) => element.contains(around))
    .every((around) => hasStyles(around, { position: 'static' }));

/** Makes an element the box that the stage is placed in, unless that would move anything else. */
function position(element: Element, boxes: Element[]): Animation | undefined {
  if (!hasStyles(element, { position: 'static' })) return undefined;
  if (boxes.some((box) => placesOutside(box, element))) return undefined;
  // Its `z-index` must not start to count. That of a flex or grid item counts already.
  const isItem = /flex|grid/.test(getComputedStyle(containers(element)[0] ?? element).display);
  return hold(element, { position: 'relative', ...(!isItem && { zIndex: 'auto' }) });
}

/** Whether the copies would scroll, and be clipped, along with the element. */
const keepsWith = (frame: Element, element: Element): boolean =>
  clippers(frame).length >= clippers(element).length + (clips(element) ? 1 : 0);

/**
 * Adds an empty layer to an element, for the copies of its text, until the signal aborts. Selectors
 * such as `:last-child` count it, so it goes where it changes nothing; there may be no such place.
 */
export function addStage(element: Element, signal: AbortSignal): HTMLElement | undefined {
  // Containment keeps the parts from adding to any scroller's area.
  const frame = layer({
    position: 'absolute',
    contain: 'size layout',
    direction: 'ltr',
    pointerEvents: 'none',
  });
  // Firefox contains only what is in flow.
  const stage = layer({
    position: 'relative',
    display: 'block',
    width: px(STAGE_WIDTH),
    textIndent: '0',
  });
  frame.setAttribute('aria-hidden', 'true');
  frame.attachShadow({ mode: 'open' }).append(stage);

  const boxes = [element, ...element.querySelectorAll('*')];
  const before = describe(boxes);
  const anchor = position(element, boxes);
  function remove(): void {
    frame.remove();
    anchor?.cancel();
  }
  signal.addEventListener('abort', remove);

  for (const place of [null, element.lastElementChild, element.firstChild]) {
    element.insertBefore(frame, place);
    if (describe(boxes) === before && keepsWith(frame, element)) return stage;
  }
  remove();
  return undefined;
}

/** Gives the stage the viewport's coordinates, in which text is measured. Fails under CSS `zoom`. */
export function alignStage(stage: HTMLElement): boolean {
  const { x, y, width } = shift(stage, 0, 0).getBoundingClientRect();
  shift(stage, -x, -y);
  return Math.round(width) === STAGE_WIDTH;
}
