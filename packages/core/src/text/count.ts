import type { EffectPlugin } from '../effects/types';
import { readOption } from '../shared/option';
import { warn } from '../shared/report';
import { countDefaults } from './defaults';
import { type Figure, readFigure } from './figure';
import { languageOf, layer, paintOf } from './layer';
import { replaceText } from './stand-in';

export interface CountOptions {
  /** The number to start at, in the figure's own unit: 1 for `$4.2M` is `$1.0M`. @default 0 */
  from?: number | undefined;
}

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
 * The same text with a counter over its figure. The figure itself is transparent: it holds the
 * width, and is what a screen reader reads.
 */
function addCounter(standIn: Element, text: string, { index, typed }: Figure): HTMLElement {
  const box = layer('position:relative');
  const slot = document.createElement('slot');
  const counter = layer(
    'position:absolute;inset:0 0 0 auto;display:flex;align-items:center;white-space:nowrap;text-indent:0;font-variant-numeric:tabular-nums;pointer-events:none',
  );
  slot.style.cssText = 'display:inline;opacity:0';
  counter.setAttribute('aria-hidden', 'true');
  box.attachShadow({ mode: 'open' }).append(slot, counter);
  box.append(typed);
  standIn.append(text.slice(0, index), box, text.slice(index + typed.length));
  Object.assign(counter.style, paintOf(standIn)(box.getBoundingClientRect()));
  return counter;
}

/** An effect that counts up to the first figure in an element's text, in that figure's format. */
export const count = (options?: CountOptions): EffectPlugin => ({
  defaults: countDefaults,

  play(element, timing, signal) {
    const parseNumber = (value: unknown) =>
      Number.isFinite(Number(value)) ? Number(value) : undefined;
    const from = readOption(element, 'from', options?.from, parseNumber, 'a number') ?? 0;

    for (const nodes of textRuns(element)) {
      const text = nodes.map((node) => node.data).join('');
      const figure = nodes[0] && readFigure(text, languageOf(nodes[0]));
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
