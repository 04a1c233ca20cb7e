import { warn } from '../../shared/report';
import { diagnose } from './diagnose';
import { findItem, stateOf } from './find-item';
import { hintFor } from './hints';
import { findNode } from './target';
import type { Explanation } from './types';

/** Says why an element, or a selector's first match, is still, hidden or playing. It changes nothing. */
export function explain(target: Element | string | null | undefined): Explanation {
  const node = findNode(target);
  if (node?.nodeType !== 1) {
    if (__DEV__ && typeof document !== 'undefined')
      warn(undefined, 'target', target, 'an element, or a selector that matches one');
    return { state: 'untouched', reason: 'not-registered', hint: 'There is no such element.' };
  }
  const element = node as Element;
  const item = findItem(element);
  const finding = diagnose(element, item);
  return { state: stateOf(element), reason: finding.reason, hint: hintFor(element, finding) };
}
