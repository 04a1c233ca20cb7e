// The small engine's warnings. The production build has none of this.
import { likelyName } from '../../shared/likely-name';
import { presets } from '../effects/presets';
import { BOOLEAN, INITIAL, TIME } from '../options/parsers';
import type { Values } from './settings';

const EXPECTED: Record<keyof Values, string> = {
  effect: 'a preset, a pose or an imported effect',
  duration: TIME,
  delay: TIME,
  stagger: TIME,
  easing: "a CSS easing or a Bézier's four numbers",
  distance: 'a length in px',
  offset: 'a length',
  threshold: '0 to 1, or a percentage',
  once: BOOLEAN,
  disabled: BOOLEAN,
  initial: INITIAL,
};

const ON_LITE: Partial<Record<keyof Values, string>> = {
  effect: 'any keyframes, false, and names of your own',
  delay: 'a range',
  easing: 'names such as ease-out-back',
  distance: 'any length',
  disabled: 'a media query or a function',
};

/** What would do in place of a value that the small engine cannot read. */
export function expectedOf(name: keyof Values, value: unknown): string {
  const likely =
    name === 'effect' && typeof value === 'string' && likelyName(value, Object.keys(presets));
  const hints = [
    likely && `did you mean ${likely}?`,
    ON_LITE[name] && `./lite also takes ${ON_LITE[name]}`,
  ].filter(Boolean);
  return EXPECTED[name] + (hints.length ? ` (${hints.join(' ')})` : '');
}
