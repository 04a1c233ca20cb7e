import type { Parser } from './parse';
import { warn } from './report';

/** What would do instead of a bad value. A function builds a long text only when it is needed. */
export type Expected = string | (() => string);

/** The parsed value of an option; `undefined` if it is not set, or is senseless and was warned of. */
export function readOption<Value>(
  element: Element,
  name: string,
  value: unknown,
  parse: Parser<Value>,
  expected: Expected,
): Value | undefined {
  if (value == null) return undefined;
  try {
    const parsed = parse(value, element);
    if (parsed !== undefined) return parsed;
  } catch {
    // The platform's own parsers (selectors, keyframes, JSON) refuse by throwing.
  }
  warn(element, name, value, typeof expected === 'string' ? expected : expected());
  return undefined;
}

/** The options of a call. Warns if they are no object, and of any callback that is no function. */
export function checkOptions<Options extends object>(
  element: Element | null | undefined,
  options: Options,
): Options {
  if (options && typeof options !== 'object') {
    warn(element, 'options', options, 'an object');
    return {} as Options;
  }
  for (const name in options) {
    const value = options[name];
    if (value && /^on[A-Z]/.test(name) && typeof value !== 'function') {
      warn(element, name, value, 'a function');
    }
  }
  return options ?? {};
}
