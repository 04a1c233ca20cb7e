import { safely, warn } from '../../shared/report';
import type { AosOptions } from './types';

/** Whether AOS's `disable` option applies just now. */
export function isDisabled(disable: AosOptions['disable']): boolean {
  if (typeof disable === 'function') return safely(disable) === true;
  if (!disable || disable === true) return !!disable;

  const tablet = /ipad|playbook|android(?!.*mobi)/i.test(navigator.userAgent);
  const mobile = tablet || /mobi/i.test(navigator.userAgent);
  const answer = { tablet, mobile, phone: mobile && !tablet }[disable];
  if (__DEV__ && answer === undefined) {
    warn(undefined, 'disable', disable, 'a boolean, a function, phone, tablet or mobile');
  }
  return answer === true;
}
