import { checkOptionsBy } from '../../shared/option';
import { warn } from '../../shared/report';
import { type Changes, changesIn, noteElements } from '../changes';
import type { Engine, Item, Source } from '../item';
import { exchange, itemOf, removeAll } from '../membership';
import type { RevealOptions } from '../options/types';
import { warnIfSelects } from '../select';
import type { ScanHandle } from '../types';
import { GROUP, markupOptions, SELECT, watchedAttributes } from './attributes';
import { createGroupFinder, type FindGroup, isMarked } from './groups';

const MAY_BE_MARKED = '[data-reveal],[data-reveal-group]>*,[data-reveal-select] *';

function findRoot(root: ParentNode | string | null): ParentNode | null {
  try {
    return typeof root === 'string' ? document.querySelector(root) : root;
  } catch {
    return null;
  }
}

export function scanWith(
  engine: Engine,
  given: ParentNode | string | null = globalThis.document,
  defaults?: RevealOptions,
): ScanHandle {
  const root = findRoot(given);
  if (!root?.querySelectorAll) {
    if (__DEV__ && globalThis.document)
      warn(undefined, 'root', given, 'an element, a document or a selector');
    return { destroy() {} };
  }

  if (__DEV__) warnIfSelects(undefined, defaults?.select, `write ${SELECT} on it`);

  let findGroup: FindGroup;
  const source: Source = {
    engine,
    items: new Set(),
    groupOf: (element) => findGroup(element) ?? source,
    // Read only when the engine asks, so that a long page pays for what is near.
    optionsOf(element) {
      if (__DEV__ && !element.hasAttribute(GROUP))
        warnIfSelects(element, element.getAttribute(SELECT), `use ${GROUP}`);
      return checkOptionsBy(engine.vocabulary, element, {
        ...checkOptionsBy(engine.vocabulary, element, defaults),
        ...markupOptions(engine, element, findGroup(element)),
      });
    },
  };

  const belongs = (element: Element): boolean =>
    root.contains(element) && isMarked(element, findGroup);

  /** Brings some elements into line with where they are and what they say now. */
  function sync(changes: Changes): void {
    findGroup = createGroupFinder();
    const leaving: Item[] = [];
    const arriving: Changes = new Map();
    for (const [element, isFresh] of changes) {
      const item = itemOf(element);
      if (item?.source === source) {
        if (belongs(element)) engine.command(item, 'ADD');
        else leaving.push(item);
      } else if (belongs(element)) arriving.set(element, isFresh);
    }
    exchange(source, leaving, arriving);
  }

  const observer = new MutationObserver((records) => sync(changesIn(records, MAY_BE_MARKED)));
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: watchedAttributes(engine),
  });
  sync(noteElements(new Map(), [root], MAY_BE_MARKED, false));

  return {
    destroy() {
      observer.disconnect();
      removeAll(source);
    },
  };
}
