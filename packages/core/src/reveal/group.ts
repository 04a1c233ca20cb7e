import { warn } from '../shared/report';
import { type Changes, changesIn } from './changes';
import { createHandle } from './handle';
import type { Engine, Source } from './item';
import { exchange, itemOf } from './membership';
import type { RevealOptions } from './options/types';
import { isElement, takeOver } from './reveal';
import { membersOf } from './select';
import type { RevealHandle } from './types';

const parents = new WeakMap<Source, Element>();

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
      const leaving = [...source.items].filter(({ element }) => !members.has(element));
      const arriving: Changes = new Map();
      for (const member of members) {
        const owner = itemOf(member)?.source;
        if (!owner) arriving.set(member, !!changes.get(member));
        // Of nested groups, the nearest has an element.
        else if (parents.get(owner)?.contains(parent.parentNode)) takeOver(source, member);
      }
      exchange(source, leaving, arriving);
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
