import { type ResolvedEffect, visibleStart } from './keyframes';

/**
 * Puts an element in its waiting look, and returns the animation that holds it there. Being finished,
 * that never ticks. Unlike a class or a style it starts no transition, survives a re-render, and is
 * not copied to a clone.
 */
export function veil(element: Element, effect: ResolvedEffect): Animation {
  const look = visibleStart(effect) ?? { opacity: 0, pointerEvents: 'none' };
  // On a timeline it would make the browser discard the page's own filling animations.
  const animation = element.animate([{ ...look, offset: 1 }], { fill: 'forwards', timeline: null });
  animation.finish();
  return animation;
}
