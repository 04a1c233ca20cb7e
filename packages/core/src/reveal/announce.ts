import type { Reading } from '../sensor/types';
import { safely } from '../shared/report';
import type { RevealOptions } from './options/types';

export const CALLBACKS = {
  enter: 'onEnter',
  leave: 'onLeave',
  start: 'onStart',
  finish: 'onFinish',
  reset: 'onReset',
} as const;

export type Notice = keyof typeof CALLBACKS;

export const isNotice = (name: string): name is Notice => name in CALLBACKS;

/** Tells the user: by a callback, and by a DOM event. */
export function announce(
  notice: Notice,
  element: Element,
  options: RevealOptions,
  detail: Reading,
): void {
  safely(options[CALLBACKS[notice]], element, detail);
  element.dispatchEvent(
    new CustomEvent(`reveal:${notice}`, { bubbles: true, composed: true, detail }),
  );
}
