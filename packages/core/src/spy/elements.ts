import { readOption } from '../shared/option';

function parseElements(value: unknown): Element[] | undefined {
  const found = typeof value === 'string' ? document.querySelectorAll(value) : value;
  // A framework's list of refs has gaps.
  const list = (found instanceof Element ? [found] : [...(found as Element[])]).filter(Boolean);
  return list.every((node) => node.nodeType === 1) ? list : undefined;
}

/** The elements that `targets` or `links` stands for just now. */
export const readElements = (name: string, value: unknown): Element[] =>
  readOption(document.documentElement, name, value, parseElements, 'a selector or elements') ?? [];

/** An iterator can be read only once, so it is kept as an array. */
export const rereadable = <Value>(value: Value): Value | Element[] =>
  (value as Partial<Iterator<Element>> | undefined)?.next
    ? [...(value as Iterable<Element>)]
    : value;
