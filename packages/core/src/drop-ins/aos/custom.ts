// What an animation in the page's own CSS needs, once AOS and its stylesheet are gone.

import type { RevealOptions } from '../../entries/lite';
import { hold } from '../../reveal/effects/hold';

/** Gives the element's transitions their checked timing, until the returned function is called. */
export function lendTiming(element: Element, options: RevealOptions, isIn: boolean): () => void {
  const { style } = element as HTMLElement;
  // Chromium starts no transition from a style that a hold was part of, so the pose is styled first.
  void getComputedStyle(element).opacity;
  const timing = {
    transitionDuration: `${options.duration}ms`,
    transitionDelay: isIn ? `${options.delay}ms` : '0s',
    transitionTimingFunction: options.easing,
  };
  const { transitionDuration, transitionDelay, transitionTimingFunction } = style;
  Object.assign(style, timing);
  return () => {
    Object.assign(style, { transitionDuration, transitionDelay, transitionTimingFunction });
    if (element.getAttribute('style') === '') element.removeAttribute('style');
  };
}

/**
 * Whether the waiting pose moves the element and cannot be seen. The sensor would follow that pose,
 * late or off the screen, where AOS measures the layout box.
 */
export function waitsAway(element: Element): boolean {
  const { transform, opacity } = getComputedStyle(element);
  if (!transform.startsWith('matrix')) return false;
  const { a, b, c, d, m41: x, m42: y } = new DOMMatrix(transform);
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const isFlat = a * d === b * c;
  // Moved by its own size, it is behind a mask or off the screen.
  const isOutside = Math.abs(x) > offsetWidth - 1 || Math.abs(y) > offsetHeight - 1;
  return opacity === '0' || isOutside || isFlat;
}

/** Keeps the element unseen in its layout box, until the returned function is called. */
export function holdInPlace(element: Element): () => void {
  const animation = hold(element, { transform: 'none', opacity: 0 });
  return () => animation.cancel();
}
