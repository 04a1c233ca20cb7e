import { safely, warn } from '../../shared/report';
import type { WowSettings } from './settings';

/** Each attribute that is a CSS value, with its property and what would do for it. */
const TIMING = [
  ['data-wow-duration', 'animation-duration', 'a CSS time'],
  ['data-wow-delay', 'animation-delay', 'a CSS time'],
  ['data-wow-iteration', 'animation-iteration-count', 'a count'],
] as const;

function applyTiming(box: HTMLElement): void {
  for (const [attribute, property, expected] of TIMING) {
    const value = box.getAttribute(attribute);
    if (!value) continue;
    if (CSS.supports(property, value)) box.style.setProperty(property, value);
    else warn(box, attribute, value, expected);
  }
}

/** Adds classes until the element's own animation ends. Those that it had already stay. */
function lendClasses(box: HTMLElement, classes: string): void {
  const lent = classes.split(/\s/).filter((name) => name && !box.classList.contains(name));
  box.classList.add(...lent);
  box.addEventListener('animationend', ({ target }) => {
    if (target === box) box.classList.remove(...lent.splice(0));
  });
}

/** All that the page sees of an element being reached: its timing, class, callback and event. */
export function start(box: HTMLElement, { boxClass, animateClass, callback }: WowSettings): void {
  applyTiming(box);
  lendClasses(box, animateClass);
  safely(callback, box);
  box.dispatchEvent(new CustomEvent(boxClass));
}
