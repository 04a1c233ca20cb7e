import type { EffectPlugin } from '../effects/types';
import { readOption } from '../shared/option';
import { warn } from '../shared/report';
import { lineage } from '../shared/tree';
import { countDefaults } from './defaults';
import { type Figure, readFigure } from './figure';
import { hasGradientText, languageOf, layer, paintLike } from './layer';
import { replaceText } from './stand-in';

export interface CountOptions {
  /** The number to start at, in the figure's own unit: 1 for `$4.2M` is `$1.0M`. @default 0 */
  from?: number | undefined;
}

const parseNumber = (value: unknown): number | undefined =>
  Number.isFinite(Number(value)) ? Number(value) : undefined;

/** Each run of neighbouring text nodes on show. A framework writes `{a}.{b}` as three. */
function textRuns(element: Element): Text[][] {
  let run: Text[] = [];
  const runs = [run];
  for (const child of element.childNodes) {
    if (child.nodeType === 3) run.push(child as Text);
    else if (child.nodeType === 1) {
      run = [];
      // This leaves out SVG, and text that is only for screen readers.
      const isShown = (child as HTMLElement).offsetWidth > 1;
      runs.push(...(isShown ? textRuns(child as Element) : []), run);
    }
  }
  return runs;
}

/**
 * Fills the stand-in with the text, and returns a counter that lies over its figure. The figure
 * itself is transparent: it holds the width, and is what a screen reader reads.
 */
function addCounter(standIn: Element, text: string, { index, typed }: Figure): HTMLElement {
  const box = layer('position:relative');
  const figure = layer('position:relative;opacity:0');
  const counter = layer(
    'position:absolute;top:0;right:0;white-space:pre;text-indent:0;font-variant-numeric:tabular-nums',
  );
  counter.setAttribute('aria-hidden', 'true');
  figure.append(document.createElement('slot'));
  // After the figure, it would part a % from its number in right-to-left text.
  box.attachShadow({ mode: 'open' }).append(counter, figure);
  box.append(typed);
  standIn.append(text.slice(0, index), box, text.slice(index + typed.length));
  counter.style.lineHeight = `${box.offsetHeight}px`;
  paintLike(box, counter, box.getBoundingClientRect());
  // A gradient shows through transparent text too, so there the figure has to step aside.
  if (lineage(box).some(hasGradientText)) figure.style.top = '-99em';
  return counter;
}

/** An effect that counts up to the first figure in an element's text, in that figure's format. */
export const count = (options?: CountOptions): EffectPlugin => ({
  defaults: countDefaults,

  play(element, timing, signal) {
    const from = readOption(element, 'from', options?.from, parseNumber, 'a number') ?? 0;

    for (const nodes of textRuns(element)) {
      const text = nodes.map((node) => node.data).join('');
      const figure = readFigure(text, languageOf(nodes[0] ?? element));
      if (!figure) continue;

      // The fade is also the clock, so the count pauses and reverses with it.
      const fade = { offset: 0, opacity: 0, easing: 'cubic-bezier(0,1,0,1)' };
      const clock = element.animate([fade], { ...timing, fill: 'both' });
      const standIn = layer('');
      replaceText(nodes, standIn, signal, () => clock.cancel());
      const counter = addCounter(standIn, text, figure);
      const draw = (): void => {
        if (!counter.isConnected) return;
        // An easing that overshoots must not claim more than the figure.
        const progress = Math.min(1, Math.max(0, clock.effect?.getComputedTiming().progress ?? 1));
        counter.textContent = figure.format(from + (figure.value - from) * progress);
        requestAnimationFrame(draw);
      };
      draw();
      return [clock];
    }

    warn(element, 'text', element.textContent, 'a figure to count');
    return [];
  },
});
