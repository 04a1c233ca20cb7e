import type { EffectPlugin } from '../../reveal/effects/types';
import { containers } from '../../sensor/scrollers';
import { readOption } from '../../shared/option';
import { warn } from '../../shared/report';
import { lineage } from '../../shared/tree';
import { countDefaults } from './defaults';
import { readFigure } from './figure';
import { APPEAR, gradientAt, hasGradientText, layer } from './layer';
import { replaceText } from './stand-in';

export interface CountOptions {
  /** The number to start at, in the figure's own unit: 1 for `$4.2M` is `$1.0M`. @default 0 */
  from?: number | undefined;
}

const parseNumber = (value: unknown): number | undefined =>
  Number.isFinite(value) ? (value as number) : undefined;

/** Each run of neighbouring text nodes on show. A framework writes `{a}.{b}` as three. */
function textRuns(element: Element): Text[][] {
  let run: Text[] = [];
  const runs = [run];
  for (const child of element.childNodes) {
    if (child.nodeType === 3) run.push(child as Text);
    if (child.nodeType !== 1) continue;
    // This leaves out SVG, and text that is only for screen readers.
    if ((child as HTMLElement).offsetWidth > 1) runs.push(...textRuns(child as Element));
    run = [];
    runs.push(run);
  }
  return runs;
}

/**
 * Fills the stand-in with the text, and returns a counter that lies over its figure. The figure
 * itself is transparent: it holds the width, and is what a screen reader reads.
 */
function addCounter(standIn: Element, text: string, typed: string): HTMLElement {
  const box = layer('position:relative;text-decoration:inherit');
  const index = text.indexOf(typed);
  box.append(typed);
  standIn.append(text.slice(0, index), box, text.slice(index + typed.length));
  const painter = containers(box).find(hasGradientText);
  const place = box.getBoundingClientRect();
  // A gradient shows through transparent text too, so there the figure has to step aside.
  const figure = layer(`position:relative;top:${painter ? -99 : 0}em;opacity:0`, 'slot');
  const counter = layer(
    `position:absolute;top:0;right:0;white-space:pre;font-variant:tabular-nums;line-height:${box.offsetHeight}px;text-decoration:inherit;${painter ? gradientAt(painter, place) : ''}`,
  );
  counter.setAttribute('aria-hidden', 'true');
  // After the figure, it would part a % from its number in right-to-left text.
  box.attachShadow({ mode: 'open' }).append(counter, figure);
  // There, it now stands beyond that %.
  counter.style.right = `${counter.getBoundingClientRect().right - place.right}px`;
  return counter;
}

/** An effect that counts up to the first figure in an element's text, in that figure's format. */
export const count = (options?: CountOptions): EffectPlugin => ({
  defaults: countDefaults,

  play(element, timing, signal) {
    const from = readOption(element, 'from', options?.from, parseNumber, 'a number') ?? 0;

    for (const nodes of textRuns(element)) {
      const text = nodes.map((node) => node.data).join('');
      const language = (lineage(nodes[0] ?? element) as HTMLElement[]).find(
        (node) => node.lang,
      )?.lang;
      const figure = readFigure(text, language);
      if (!figure) continue;

      // The fade is also the clock, so the count pauses and reverses with it.
      const clock = element.animate(APPEAR, { ...timing, fill: 'backwards' });
      const standIn = layer('text-decoration:inherit');
      replaceText(nodes, standIn, signal, () => clock.cancel());
      const counter = addCounter(standIn, text, figure.typed);
      const draw = (): void => {
        // An easing that overshoots must not claim more than the figure.
        const progress = Math.min(1, Math.max(0, clock.effect?.getComputedTiming().progress ?? 1));
        counter.textContent = figure.format(from + (figure.value - from) * progress);
        if (!signal.aborted) requestAnimationFrame(draw);
      };
      draw();
      return [clock];
    }

    warn(element, 'text', element.textContent, 'a figure to count');
    return [];
  },
});
