import { type Length, parseLength } from '../../shared/margin';
import { readOption } from '../../shared/option';
import type { Parser } from '../../shared/parse';
import type { SpyOptions } from './types';

const read = <Value>(name: string, value: unknown, parse: Parser<Value>, expected: string) =>
  readOption(document.documentElement, name, value, parse, expected);

function parseElements(value: unknown): Element[] | undefined {
  const found = typeof value === 'string' ? document.querySelectorAll(value) : value;
  // A framework's list of refs has gaps.
  const list = (found instanceof Element ? [found] : [...(found as Element[])]).filter(Boolean);
  return list.every((node) => node instanceof Element) ? list : undefined;
}

/** The elements that `targets` or `links` stands for just now. */
export const readElements = (name: string, value: unknown): Element[] =>
  read(name, value, parseElements, 'a selector or elements') ?? [];

export const readLine = ({ line }: SpyOptions): Length =>
  read('line', line, parseLength, 'a length') ?? [0, 25];

/** An iterator can be read only once, so it is kept as an array. */
export const rereadable = <Value>(value: Value): Value | Element[] =>
  (value as Partial<Iterator<Element>> | undefined)?.next
    ? [...(value as Iterable<Element>)]
    : value;

/** A copy of the options to keep. Warns of a callback that is no function. */
export function keepOptions(given: SpyOptions): SpyOptions {
  const options = { ...given, links: rereadable(given?.links) };
  for (const name of ['onChange', 'onProgress'] as const) {
    read(
      name,
      options[name] || null,
      (value) => typeof value === 'function' || undefined,
      'a function',
    );
  }
  return options;
}
