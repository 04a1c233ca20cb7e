import { hold } from '../../reveal/effects/hold';
import { layer } from './layer';

/** The side of the stage in px. Its size on screen tells how much the page has scaled it. */
export const SIDE = 100;

/**
 * Adds an empty layer to an element, for the copies of its text, until the signal aborts. Selectors
 * such as `:last-child` count it, so it goes where it moves no box; there may be no such place.
 */
export function addStage(
  element: Element,
  boxes: Element[],
  signal: AbortSignal,
): HTMLElement | undefined {
  // Containment keeps the parts from adding to any scroller's area.
  const frame = layer('position:absolute;contain:size layout;pointer-events:none');
  // Firefox contains only what is in flow.
  const stage = layer(`position:relative;display:block;width:${SIDE}px;height:${SIDE}px`);
  frame.setAttribute('aria-hidden', 'true');
  frame.attachShadow({ mode: 'open' }).append(stage);

  const layout = (): string => JSON.stringify(boxes.map((box) => box.getBoundingClientRect()));
  const before = layout();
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
    if (layout() === before) return stage;
  }
  remove();
  return undefined;
}

/** Calls `onChange` when the text, its font or its room changes, until the signal aborts. */
export function watchForChange(
  nodes: Node[],
  sized: Element[],
  signal: AbortSignal,
  onChange: () => void,
): void {
  const mutations = new MutationObserver(onChange);
  let reports = 0;
  // The first report only gives the sizes at the start.
  const resizes = new ResizeObserver(() => reports++ && onChange());
  for (const node of nodes) mutations.observe(node, { childList: true, characterData: true });
  for (const element of sized) resizes.observe(element);
  signal.addEventListener('abort', () => {
    mutations.disconnect();
    resizes.disconnect();
  });
}
