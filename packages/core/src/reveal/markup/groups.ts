import { isContent, membersOf } from '../select';
import { EFFECT, GROUP, SELECT } from './attributes';

/** The nearest `data-reveal-group` that has an element as a member. */
export type FindGroup = (element: Element) => Element | undefined;

/** It lists each group's members only once, so make a new one when the page has changed. */
export function createGroupFinder(): FindGroup {
  const lists = new WeakMap<Element, Set<Element>>();

  function findGroup(element: Element, from = element): Element | undefined {
    const group = from.parentElement?.closest(`[${GROUP}]`);
    if (!group) return undefined;
    const members = lists.get(group) ?? membersOf(group, group.getAttribute(SELECT)?.trim());
    lists.set(group, members);
    return members.has(element) ? group : findGroup(element, group);
  }

  return findGroup;
}

/** Whether an element's markup, or that of a group, asks for a reveal. */
export const isMarked = (element: Element, findGroup: FindGroup): boolean =>
  isContent(element) && (element.hasAttribute(EFFECT) || !!findGroup(element));
