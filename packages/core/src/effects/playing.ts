import { lineage } from '../shared/tree';

/** The animations of each element that is in mid-play. */
export const playing = new Map<Node, Animation[]>();

/** The page's own animations into hiding. These displace nothing at their start. */
export const leaving = new WeakSet<Animation>();

const endOf = ({ effect }: Animation): number => Number(effect?.getComputedTiming().endTime);

/** The animations that may be displacing an element: its own and its ancestors'. */
export const displacing = (element: Element): Animation[] =>
  playing.size ? lineage(element).flatMap((node) => playing.get(node) ?? []) : [];

/** Measures with the animations held at their end, where they displace nothing. */
export function atRest<Result>(animations: Animation[], measure: () => Result): Result {
  const times = animations.map((animation) => animation.currentTime);
  // Just short of the end, at which a CSS transition would be thrown away.
  const seek = (to: (animation: Animation, index: number) => CSSNumberish): void =>
    animations.forEach((animation, index) => {
      if (times[index] !== null) animation.currentTime = to(animation, index);
    });
  seek((animation) => (leaving.has(animation) ? 0 : endOf(animation) - 0.01));
  const result = measure();
  seek((_, index) => times[index] as CSSNumberish);
  return result;
}

/** The finite CSS animations and transitions that have just begun on or in an element. */
export const newCssAnimations = (element: Element): Animation[] =>
  (element.getAnimations?.({ subtree: true }) ?? []).filter(
    (animation) =>
      ('animationName' in animation || 'transitionProperty' in animation) &&
      animation.playState === 'running' &&
      !animation.currentTime &&
      endOf(animation) < Infinity,
  );
