import type { Parser } from './parse';
import { warn } from './report';

/** The parsed value of an option; `undefined` if it is not set, or is senseless and was warned of. */
export function readOption<Value>(
  element: Element,
  name: string,
  value: unknown,
  parse: Parser<Value>,
  expected: string,
): Value | undefined {
  if (value == null) return undefined;
  try {
    const parsed = parse(value, element);
    if (parsed !== undefined) return parsed;
  } catch {
    // The platform's own parsers (selectors, keyframes, JSON) refuse by throwing.
  }
  warn(element, name, value, expected);
  return undefined;
}
