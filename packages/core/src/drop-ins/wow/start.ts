import { safely, warn } from '../../shared/report';
import { lendClasses, resetClasses } from './classes';
import type { WowSettings } from './settings';

/** Each attribute that is a CSS value, with its property and what would do for it. */
const TIMING = [
  ['data-wow-duration', 'animation-duration', __DEV__ && 'a CSS time'],
  ['data-wow-delay', 'animation-delay', __DEV__ && 'a CSS time'],
  ['data-wow-iteration', 'animation-iteration-count', __DEV__ && 'a count'],
] as const;

function applyTiming(box: HTMLElement): void {
  for (const [attribute, property, expected] of TIMING) {
    const value = box.getAttribute(attribute);
    if (!value) continue;
    if (CSS.supports(property, value)) box.style.setProperty(property, value);
    else if (__DEV__ && expected) warn(box, attribute, value, expected);
  }
}

/** All that the page sees of an element being reached: its timing, class, callback and event. */
export function start(box: HTMLElement, settings: WowSettings): void {
  applyTiming(box);
  lendClasses(box, settings.animateClass);
  if (settings.resetAnimation) {
    box.addEventListener('animationend', function onEnd({ target }) {
      if (target !== box) return;
      box.removeEventListener('animationend', onEnd);
      resetClasses(box);
    });
  }
  safely(settings.callback, box);
  box.dispatchEvent(new CustomEvent(settings.boxClass));
}
