import type { EffectPlugin } from '../../reveal/effects/types';
import { readOption } from '../../shared/option';
import { warn } from '../../shared/report';
import { countDefaults } from './defaults';
import { hasTooManyDigits, MAX_DIGITS } from './figure';
import { findFigure } from './find-figure';
import { APPEAR } from './layer';
import { runCount } from './run-count';

export interface CountOptions {
  /** The number to start at, in the figure's own unit: 1 for `$4.2M` is `$1.0M`. @default 0 */
  from?: number | undefined;
}

/** The longest fade of a figure that is too long to count, in ms. */
const QUICK = 300;

const parseNumber = (value: unknown): number | undefined =>
  typeof value === 'number' && Math.abs(value) < 10 ** MAX_DIGITS ? value : undefined;

/** An effect that counts up to the first figure in an element's text, in that figure's format. */
export const count = (options?: CountOptions): EffectPlugin => ({
  defaults: countDefaults,

  play(element, timing, signal) {
    const expected = __DEV__ && `a number of up to ${MAX_DIGITS} digits`;
    const from = readOption(element, 'from', options?.from, parseNumber, expected) ?? 0;
    const figure = findFigure(element);
    const fadeIn = (duration: number): Animation =>
      element.animate(APPEAR, { ...timing, duration, fill: 'backwards' });

    if (!figure) {
      if (__DEV__) {
        warn(
          element,
          'text',
          element.textContent,
          `a figure to count, of up to ${MAX_DIGITS} digits`,
        );
      }
      return hasTooManyDigits(element.textContent)
        ? [fadeIn(Math.min(timing.duration, QUICK))]
        : [];
    }
    // The fade is also the clock, so the count pauses and reverses with it.
    const clock = fadeIn(timing.duration);
    runCount(element, figure, from, clock, signal);
    return [clock];
  },
});
