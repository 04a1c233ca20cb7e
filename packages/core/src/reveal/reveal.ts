import type { StartLifecycle } from '../machine/types';
import { warn } from '../shared/report';
import { createHandle } from './handle';
import { add } from './membership';
import type { RevealOptions } from './options/types';
import type { RevealHandle, RevealTarget } from './types';

export const isElement = (value: unknown): value is Element =>
  (value as Partial<Node> | null)?.nodeType === 1;

function listOf(target: RevealTarget): unknown[] {
  try {
    if (typeof target === 'string') return [...document.querySelectorAll(target)];
    // A form and a select are iterable too.
    return isElement(target) ? [target] : [...(target as Iterable<Element>)];
  } catch {
    return [target];
  }
}

export const revealWith = <Options extends RevealOptions>(
  start: StartLifecycle,
  target: RevealTarget,
  options: Options,
): RevealHandle<Options> =>
  createHandle(start, options, (source) => {
    for (const element of listOf(target)) {
      if (isElement(element)) add(source, element);
      else warn(undefined, 'target', element, 'an element, a list of them or a selector');
    }
    return undefined;
  });
