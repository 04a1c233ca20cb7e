import { addCounter, type Counter } from './counter';
import { type FoundFigure, findFigure } from './find-figure';

/** An easing that overshoots must not claim more than the figure. */
const clamp = (share: number): number => Math.min(1, Math.max(0, share));

/** Shows on each frame the number that the clock has reached, until the signal aborts. */
export function runCount(
  element: Element,
  first: FoundFigure,
  from: number,
  clock: Animation,
  signal: AbortSignal,
): void {
  let figure = first;
  let text = element.textContent;
  let counter: Counter | undefined;
  /** The element's text as the last frame left it. In SVG, that includes the counter's. */
  let drawnText = text;
  let canCount = true;
  /** Where the count set out for the present figure. */
  let start = { value: from, progress: 0 };

  function removeCounter(): void {
    counter?.remove();
    counter = undefined;
  }

  function valueAt(progress: number): number {
    const share = progress < 1 ? clamp((progress - start.progress) / (1 - start.progress)) : 1;
    return start.value * (1 - share) + figure.value * share;
  }

  /** Reads the figure from the page again, and heads for it if it is new. False if there is none. */
  function followFigure(progress: number): boolean {
    removeCounter();
    text = element.textContent;
    const next = findFigure(element);
    if (!next) return false;
    if (next.typed !== figure.typed) {
      // Other text after the figure may be another unit, in which the number so far is wrong.
      start = { value: next.after === figure.after ? valueAt(progress) : from, progress };
    }
    figure = next;
    return true;
  }

  function draw(): void {
    const progress = clamp(clock.effect?.getComputedTiming().progress ?? 1);
    const isCurrent = counter && element.textContent === drawnText;
    if (!isCurrent && !followFigure(progress)) {
      clock.cancel();
      return;
    }
    const shown = figure.format(valueAt(progress));
    if (shown === figure.typed) {
      // The page draws the figure itself, so the count ends on the page's own pixels.
      removeCounter();
      return;
    }
    counter ??= addCounter(figure, onChange);
    canCount = !!counter;
    counter?.show(shown);
    drawnText = element.textContent;
  }

  /** A new figure must not be painted first. Any other change waits, so that none can loop. */
  function onChange(): void {
    counter = undefined;
    if (element.textContent !== text) draw();
  }

  function drawEachFrame(): void {
    if (signal.aborted || !canCount) return;
    draw();
    requestAnimationFrame(drawEachFrame);
  }

  signal.addEventListener('abort', removeCounter);
  drawEachFrame();
}
