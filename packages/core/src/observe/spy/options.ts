import { type Length, parseLength } from '../../shared/margin';
import { checkOptions, readOption } from '../../shared/option';
import type { SpyOptions } from './types';

const OPTION_NAMES: (keyof SpyOptions)[] = ['links', 'line', 'onChange', 'onProgress'];

function parseElements(value: unknown): Element[] | undefined {
  const found = typeof value === 'string' ? document.querySelectorAll(value) : value;
  // A framework's list of refs has gaps.
  const list = (found instanceof Element ? [found] : [...(found as Element[])]).filter(Boolean);
  return list.every((node) => node instanceof Element) ? list : undefined;
}

/** The elements that `targets` or `links` stands for just now. */
export const readElements = (name: string, value: unknown): Element[] =>
  readOption(
    document.documentElement,
    name,
    value,
    parseElements,
    __DEV__ && 'a selector or elements',
  ) ?? [];

export const readLine = ({ line }: SpyOptions): Length =>
  readOption(document.documentElement, 'line', line, parseLength, __DEV__ && 'a length') ?? [0, 25];

/** An iterator can be read only once, so it is kept as an array. A form may have a field named `next`. */
export const rereadable = <Value>(value: Value): Value | Element[] =>
  typeof (value as Partial<Iterator<Element>> | undefined)?.next === 'function'
    ? [...(value as Iterable<Element>)]
    : value;

/** A copy of the options to keep. Warns of an unknown name, and of a callback that is no function. */
export function keepOptions(given: SpyOptions): SpyOptions {
  const options = checkOptions(document.documentElement, given, __DEV__ && OPTION_NAMES);
  return { ...options, links: rereadable(options.links) };
}
