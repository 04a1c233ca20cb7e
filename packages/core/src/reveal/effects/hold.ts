/** The look of an element that waits for its reveal. */
export const UNSEEN = { opacity: 0, pointerEvents: 'none' };

/** Keeps the browser from discarding an element's filling animations in favour of a later one. */
export function keepFillingAnimations(element: Element): void {
  for (const animation of element.getAnimations?.() ?? []) animation.persist?.();
}

/**
 * Holds styles on an element with an animation that, being finished, never ticks. Unlike a class or
 * an inline style it starts no transition, survives a re-render, and is not copied to a clone.
 */
export function hold(element: Element, styles: PropertyIndexedKeyframes | Keyframe[]): Animation {
  const animation = element.animate(styles, { fill: 'forwards' });
  try {
    // Off the timeline it displaces no other animation. Older browsers cannot take it off.
    if (!Reflect.set(animation, 'timeline', null)) keepFillingAnimations(element);
    animation.finish();
    return animation;
  } catch (error) {
    animation.cancel();
    throw error;
  }
}

/** Holds styles until the result is called. */
export function holdFor(element: Element, styles: PropertyIndexedKeyframes): () => void {
  const animation = hold(element, styles);
  return () => animation.cancel();
}
