import { hold } from '../../reveal/effects/hold';
import { shift } from './geometry';
import { layer, px } from './layer';
import { readStyles } from './styles';

/** The stage's width in px. Its width on screen tells whether the page has zoomed it. */
const STAGE_WIDTH = 100;

/** Where some elements are and how they are painted, as text to compare. */
const describe = (boxes: Element[]): string =>
  JSON.stringify(
    boxes.map((box) => [box.getBoundingClientRect(), readStyles(box, ['background', 'color'])]),
  );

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
  // The copies must scroll, and be clipped, along with the element.
  const anchor = hold(element, {
    position: getComputedStyle(element).position.replace('static', 'relative'),
  });
  function remove(): void {
    frame.remove();
    anchor.cancel();
  }
  signal.addEventListener('abort', remove);

  for (const place of [null, element.lastElementChild, element.firstChild]) {
    element.insertBefore(frame, place);
    if (describe(boxes) === before) return stage;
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
