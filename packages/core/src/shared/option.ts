import { likelyName } from './likely-name';
import type { Parser } from './parse';
import { warn } from './report';

/**
 * What would do instead of a bad value. A function builds a long text only when it is needed.
 * Write `__DEV__ && 'a time'`, so that the production build leaves the text out.
 */
export type Expected = string | (() => string) | false;

/** The most characters in an option's text: room for long keyframes, or a `linear()` easing. */
export const MAX_TEXT = 10_000;

/** The parsed value of an option; `undefined` if it is not set, or is senseless and was warned of. */
export function readOption<Value>(
  element: Element,
  name: string,
  value: unknown,
  parse: Parser<Value>,
  expected: Expected,
): Value | undefined {
  if (value == null) return undefined;
  if (typeof value === 'string' && value.length > MAX_TEXT) {
    if (__DEV__) warn(element, name, value, `within ${MAX_TEXT} characters`);
    return undefined;
  }
  try {
    const parsed = parse(value, element);
    if (parsed !== undefined) return parsed;
  } catch {
    // The platform's own parsers (selectors, keyframes, JSON) refuse by throwing.
  }
  if (__DEV__ && expected) {
    warn(element, name, value, typeof expected === 'string' ? expected : expected());
  }
  return undefined;
}

/** The options that a call takes. */
export interface Vocabulary {
  optionNames: readonly string[];
  /** Warns of a name that is none of the known ones. */
  warnUnknown: typeof warnUnknown;
}

/** Warns of an option or attribute that is none of the known ones, and names the likely one. */
export function warnUnknown(
  element: Element | null | undefined,
  name: string,
  value: unknown,
  knownNames: readonly string[],
): void {
  const likely = likelyName(name, knownNames);
  warn(element, name, value, likely ? `an option (did you mean ${likely}?)` : 'an option');
}

/** Like `warnUnknown`, for `./mini`. There the name may be right, and need the full engine. */
export function warnNotInMini(
  element: Element | null | undefined,
  name: string,
  value: unknown,
  knownNames: readonly string[],
): void {
  const likely = likelyName(name, knownNames);
  const guess = likely ? `did you mean ${likely}? ` : '';
  warn(element, name, value, `an option of ./mini (${guess}./lite has more)`);
}

/** Warns of options that are no object, of a callback that is no function, and of an unknown name. */
function warnOfSlips(
  { optionNames, warnUnknown }: Vocabulary,
  element: Element | null | undefined,
  options: unknown,
): void {
  if (options && typeof options !== 'object') {
    warn(element, 'options', options, 'an object');
    return;
  }
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value !== undefined && !optionNames.includes(name)) {
      warnUnknown(element, name, value, optionNames);
    } else if (value && /^on[A-Z]/.test(name) && typeof value !== 'function') {
      warn(element, name, value, 'a function');
    }
  }
}

/** The options of a call, or none if they are no object. Write `__DEV__ &&` before the vocabulary. */
export function checkOptionsBy<Options extends object>(
  vocabulary: Vocabulary | false,
  element: Element | null | undefined,
  options: Options | undefined,
): Options {
  if (__DEV__ && vocabulary) warnOfSlips(vocabulary, element, options);
  return options && typeof options === 'object' ? options : ({} as Options);
}

/** `checkOptionsBy`, where an unknown name is taken for a slip. Write `__DEV__ &&` before the names. */
export const checkOptions = <Options extends object>(
  element: Element | null | undefined,
  options: Options,
  optionNames: readonly string[] | false,
): Options =>
  checkOptionsBy(__DEV__ && optionNames && { optionNames, warnUnknown }, element, options);
