import type { StartLifecycle } from '../machine/types';
import { warn } from '../shared/report';
import { flushInTests } from './full/window/live-window';
import { createHandle } from './handle';
import { addIfFree, isContent, remove } from './membership';
import type { RevealOptions } from './options/types';
import { isElement } from './reveal';
import type { RevealHandle } from './types';

export const revealGroupWith = <Options extends RevealOptions>(
  start: StartLifecycle,
  parent: Element | null | undefined,
  options: Options,
): RevealHandle<Options> =>
  createHandle(start, options, (source) => {
    if (!isElement(parent)) {
      warn(undefined, 'parent', parent, 'an element');
      return undefined;
    }
    const sync = (isFresh?: boolean): void => {
      for (const item of source.items) if (item.element.parentNode !== parent) remove(item);
      for (const child of parent.children) if (isContent(child)) addIfFree(source, child, isFresh);
      flushInTests();
    };
    const observer = new MutationObserver(() => sync(true));
    observer.observe(parent, { childList: true });
    sync();
    return () => observer.disconnect();
  });
