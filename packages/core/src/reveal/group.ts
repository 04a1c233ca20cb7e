import { warn } from '../shared/report';
import { changesIn } from './changes';
import { createHandle } from './handle';
import type { Engine, Source } from './item';
import { addIfFree, itemOf, remove } from './membership';
import type { RevealOptions } from './options/types';
import { isElement, takeOver } from './reveal';
import { membersOf } from './select';
import type { RevealHandle } from './types';

const parents = new WeakMap<Source, Element>();

/** Whether a group further out has selected an element. The nearest group is to have it. */
function isWithOuterGroup(element: Element, parent: Element): boolean {
  const source = itemOf(element)?.source;
  return !!source && !!parents.get(source)?.contains(parent.parentNode);
}

export const revealGroupWith = <Options extends RevealOptions>(
  engine: Engine,
  parent: Element | null | undefined,
  options: Options,
): RevealHandle<Options> =>
  createHandle(engine, options, (source) => {
    if (!isElement(parent)) {
      if (__DEV__) warn(undefined, 'parent', parent, 'an element');
      return undefined;
    }
    parents.set(source, parent);
    let select = options?.select;

    const sync = (records: MutationRecord[]): void => {
      const changes = changesIn(records, '*');
      const members = membersOf(parent, select);
      for (const item of source.items) if (!members.delete(item.element)) remove(item);
      for (const member of members) {
        if (isWithOuterGroup(member, parent)) takeOver(source, member);
        else addIfFree(source, member, changes.get(member));
      }
    };
    const observer = new MutationObserver(sync);
    const follow = (): void => {
      observer.observe(parent, { childList: true, subtree: !!select });
      sync(observer.takeRecords());
    };

    follow();
    return {
      update(next) {
        if (next?.select === select) return;
        select = next?.select;
        follow();
      },
      stop: () => observer.disconnect(),
    };
  });
