import type { EffectPlugin } from '../../reveal/effects/types';
import { findClips, holdClips } from '../../reveal/mini/room';
import { prefersReducedMotion } from '../../shared/conditions';

/** The inline `animation-name` that each waiting element had of its own. */
const ownNames = new WeakMap<Element, string>();

const cssAnimations = (box: Element): Animation[] =>
  box.getAnimations?.().filter((animation) => 'animationName' in animation) ?? [];

/** In ms from its start. `Infinity` if it repeats for ever. */
const endOf = (animation: Animation): number =>
  animation.effect?.getComputedTiming().endTime as number;

/** Keeps the page's animation from running. Its class is in the markup, so it would be spent at load. */
export function suspend(box: HTMLElement): void {
  const { animationName } = box.style;
  // A carousel's copy of a waiting element comes with our `none`.
  ownNames.set(box, animationName === 'none' ? '' : animationName);
  box.style.animationName = 'none';
}

function resume(box: HTMLElement): void {
  box.style.animationName = ownNames.get(box) ?? box.style.animationName;
  ownNames.delete(box);
}

/** Puts the page's animation at its end, as an element may need its last keyframe to be seen. */
export function skipToEnd(box: HTMLElement): void {
  resume(box);
  for (const animation of cssAnimations(box)) {
    if (endOf(animation) < Infinity) animation.finish();
    else if (prefersReducedMotion()) animation.cancel();
  }
}

/** Plays the animation that the page's CSS gives an element, without widening the page. */
export const pageAnimation: EffectPlugin = {
  async play(box, _, signal) {
    const clips = findClips(box, { x: 1 }, 0);
    // All that enter together measure before any of them moves.
    await undefined;
    if (signal.aborted) return [];
    // Travel up or down stays whole.
    for (const [, held] of clips ?? []) if (held.overflow === 'clip') held.overflow += ' visible';
    signal.onabort = holdClips(clips);
    resume(box as HTMLElement);
    // The engine cancels what it is given, which would undo a `forwards` fill. It gets a clock.
    return cssAnimations(box)
      .map(endOf)
      .filter(Number.isFinite)
      .map((end) => box.animate(null, end));
  },
};
