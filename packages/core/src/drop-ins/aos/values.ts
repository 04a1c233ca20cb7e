// AOS shrugs off a value that it does not know, where `reveal()` would show the element without
// motion. So every value is checked here, and a bad one gives way to the default.

import { easingHelp, parseEasing } from '../../reveal/options/easings';
import { type Expected, readOption } from '../../shared/option';
import { clean, type Parser, parseBoolean, parseTime, quantity } from '../../shared/parse';
import type { AosOptions } from './types';

const matching =
  (pattern: RegExp): Parser<string> =>
  (value) =>
    pattern.exec(clean(value))?.[0];

function parsePixels(value: unknown): number | undefined {
  const [amount, unit] = quantity(value);
  return /^(px)?$/.test(unit) && !Number.isNaN(amount) ? amount : undefined;
}

function parseDistance(value: unknown): unknown {
  const [amount, unit] = quantity(value);
  const length = Number.isNaN(amount) ? value : amount + (unit || 'px');
  return (globalThis.CSS?.supports?.('margin-top', `calc(${length})`) ?? true) ? value : undefined;
}

const parseVersion = (value: unknown): number | undefined =>
  [2, 3].find((version) => `${version}` === clean(value));

/** Many templates pass `slide`. AOS has no rule for it, so it is as if no easing had been given. */
const isNoEasing = (name: string, value: unknown): boolean =>
  name === 'easing' && typeof value === 'string' && clean(value) === 'slide';

/** AOS gives its cubic and quart names the quad curves. */
const parseCurve = (value: unknown): string =>
  parseEasing(clean(value).replace(/-(cubic|quart)$/, '-quad'));

type Rule = [parse: Parser<unknown>, expected: Expected];

const TIME: Rule = [parseTime, __DEV__ && 'a time in ms'];
const FLAG: Rule = [parseBoolean, __DEV__ && 'true or false'];

const rules = {
  offset: [parsePixels, __DEV__ && 'a number'],
  delay: TIME,
  duration: TIME,
  easing: [parseCurve, __DEV__ && easingHelp],
  once: FLAG,
  mirror: FLAG,
  anchorPlacement: [
    matching(/^(top|center|bottom)[-\s_]+(top|center|bottom)$/),
    __DEV__ && 'two of top, center, bottom, as in top-bottom',
  ],
  version: [parseVersion, __DEV__ && '2 or 3'],
  distance: [parseDistance, __DEV__ && 'a CSS length'],
  initial: [matching(/^(auto|show|animate)$/), __DEV__ && 'auto or show or animate'],
} satisfies Partial<Record<keyof AosOptions, Rule>>;

type ValueName = keyof typeof rules;

/** The values that make sense, parsed. Each of the others gets a warning. */
export function checkValues(
  element: Element,
  given: Partial<Record<ValueName, unknown>>,
): AosOptions {
  const checked: Record<string, unknown> = {};
  for (const [name, [parse, expected]] of Object.entries<Rule>(rules)) {
    const raw = given[name as ValueName];
    if (isNoEasing(name, raw)) continue;
    const value = readOption(element, name, raw, parse, expected);
    if (value !== undefined) checked[name] = value;
  }
  return checked;
}

/** The longest duration or delay that AOS's stylesheet has a rule for, in ms. */
const LONGEST_TIME = 3000;

/** Leaves out the times that AOS ignores, for a site that says which AOS it was written for. */
export function withoutLongTimes(checked: AosOptions, version: AosOptions['version']): AosOptions {
  const kept = { ...checked };
  for (const name of ['duration', 'delay'] as const) {
    if (version && (kept[name] ?? 0) > LONGEST_TIME) delete kept[name];
  }
  return kept;
}

/** An anchor's selector, if it finds anything. While the page is being parsed it may yet, so no warning. */
export function checkAnchor(element: Element, selector: string | undefined): string | undefined {
  const find = () =>
    document.querySelector(`${selector}`) ? selector : isParsing() ? '' : undefined;
  return readOption(element, 'anchor', selector, find, __DEV__ && 'an element') || undefined;
}

export const isParsing = (): boolean => document.readyState === 'loading';
