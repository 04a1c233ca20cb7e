// What an animation in the page's own CSS needs, once AOS and its stylesheet are gone.

import { parseEasing } from '../effects/easings';
import { hold } from '../effects/hold';
import type { RevealOptions } from '../lite';
import { readOption } from '../shared/option';
import { parseTime } from '../shared/parse';

/** Gives the element's transitions their timing, until the returned function is called. */
export function lendTiming(element: Element, options: RevealOptions, isIn: boolean): () => void {
  const { style } = element as HTMLElement;
  const time = (name: 'duration' | 'delay') =>
    `${readOption(element, name, options[name], parseTime, 'a time in ms') ?? 0}ms`;
  const timing = {
    transitionDuration: time('duration'),
    transitionDelay: isIn ? time('delay') : '0s',
    transitionTimingFunction: readOption(
      element,
      'easing',
      options.easing,
      parseEasing,
      'an easing',
    ),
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
