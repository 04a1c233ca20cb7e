import type { StartLifecycle } from '../machine/types';
import { warn } from '../shared/report';
import { createHandle } from './handle';
import { flushInTests } from './live-window';
import { adoptIfFree, detach, isContent } from './membership';
import { isElement } from './reveal';
import type { RevealHandle, RevealOptions } from './types';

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
    const sync = (fresh?: boolean): void => {
      for (const item of source.items) if (item.element.parentNode !== parent) detach(item);
      for (const child of parent.children) if (isContent(child)) adoptIfFree(source, child, fresh);
      flushInTests();
    };
    const observer = new MutationObserver(() => sync(true));
    observer.observe(parent, { childList: true });
    sync();
    return () => observer.disconnect();
  });
