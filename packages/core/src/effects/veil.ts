import { type ResolvedEffect, visibleStart } from './keyframes';

/**
 * Holds styles on an element with an animation that, being finished, never ticks. Unlike a class or
 * an inline style it starts no transition, survives a re-render, and is not copied to a clone.
 */
export function hold(element: Element, styles: Keyframe): Animation {
  const animation = element.animate([{ ...styles, offset: 1 }], { fill: 'forwards' });
  // On a timeline it would make the browser discard the page's own filling animations.
  animation.timeline = null;
  animation.finish();
  return animation;
}

/** Puts an element in its waiting look. */
export const veil = (element: Element, effect: ResolvedEffect): Animation =>
  hold(element, visibleStart(effect) ?? { opacity: 0, pointerEvents: 'none' });
