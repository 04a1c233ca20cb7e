import { readOption } from '../shared/option';
import { warnThat } from '../shared/report';

/** Whether an element is content: not invisible, nor put there by an effect or a translator. */
export const isContent = ({ localName }: Element): boolean =>
  !/^(script|style|template|link|br|font|sightline-.*)$/.test(localName);

/** What a group reveals: the descendants that `select` matches, or else its children. */
export function membersOf(parent: Element, select: unknown): Set<Element> {
  const find = (value: unknown): Iterable<Element> | undefined =>
    typeof value === 'string' ? parent.querySelectorAll(value) : undefined;
  const found = select
    ? readOption(parent, 'select', select, find, __DEV__ && 'a selector')
    : parent.children;
  return new Set([...(found ?? [])].filter(isContent));
}

/** Warns of a `select` where there is no group. Call it under `if (__DEV__)`. */
export function warnIfSelects(element: Element | undefined, select: unknown, cure: string): void {
  if (select) warnThat(element, 'select', select, `is only for a group: ${cure}`);
}
