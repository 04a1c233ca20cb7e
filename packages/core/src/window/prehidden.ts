/** Whether a pre-hiding stylesheet has kept an element from the reader's eyes so far. */
export const isPrehidden = (element: Element): boolean =>
  (element.getAnimations?.() ?? []).some(
    (animation) => (animation as CSSAnimation).animationName === 'reveal-prehide',
  );
