import { warn } from '../shared/report';
import { claims, release } from './claim';
import { createHandle } from './handle';
import type { Engine, Source } from './item';
import { releaseFromLegacy } from './legacy';
import { addIfFree, itemOf } from './membership';
import type { RevealOptions } from './options/types';
import { warnIfSelects } from './select';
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

/** Puts an element under a source. One that another source had keeps its state. */
export function takeOver(source: Source, element: Element, isNew?: boolean): void {
  const item = itemOf(element);
  // Only the engine that made an item can run it. Any other starts from where that one let go.
  if (item?.source.engine.command === source.engine.command && item.source.items.delete(item)) {
    item.source = source;
    source.items.add(item);
    source.engine.command(item, 'ADD');
    return;
  }
  const isFresh = isNew || claims().get(element)?.isFresh || !element.isConnected;
  release(element);
  releaseFromLegacy(element);
  addIfFree(source, element, isFresh);
}

/** `isNew` says that the elements have only just been added, and cannot have been painted. */
export const revealWith = <Options extends RevealOptions>(
  engine: Engine,
  target: RevealTarget,
  options: Options,
  isNew?: boolean,
): RevealHandle<Options> =>
  createHandle(engine, options, (source) => {
    for (const element of listOf(target)) {
      if (isElement(element)) {
        if (__DEV__) warnIfSelects(element, options?.select, 'use revealGroup(), or its binding');
        takeOver(source, element, isNew);
      } else if (__DEV__) {
        warn(undefined, 'target', element, 'an element, a list of them or a selector');
      }
    }
    return undefined;
  });
