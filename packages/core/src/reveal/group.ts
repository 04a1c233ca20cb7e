import { warn } from '../shared/report';
import { createHandle } from './handle';
import type { Engine } from './item';
import { addIfFree, isContent, remove } from './membership';
import type { RevealOptions } from './options/types';
import { isElement } from './reveal';
import type { RevealHandle } from './types';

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
    const sync = (isFresh?: boolean): void => {
      for (const item of source.items) if (item.element.parentNode !== parent) remove(item);
      for (const child of parent.children) if (isContent(child)) addIfFree(source, child, isFresh);
    };
    const observer = new MutationObserver(() => sync(true));
    observer.observe(parent, { childList: true });
    sync();
    return () => observer.disconnect();
  });
