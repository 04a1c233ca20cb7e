import { type ResolvedEffect, visibleStart } from './keyframes';

/**
 * Puts an element in its waiting look, and returns the animation that holds it there. Being finished,
 * that never ticks. Unlike a class or a style it starts no transition, survives a re-render, and is
 * not copied to a clone.
 */
export const veil = (element: Element, effect: ResolvedEffect): Animation =>
  element.animate(
    [{ ...(visibleStart(effect) ?? { opacity: 0, pointerEvents: 'none' }), offset: 1 }],
    { fill: 'forwards' },
  );
