import { lineage } from '../../shared/tree';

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
  const begun = animations.filter(({ currentTime }) => currentTime !== null);
  const clocks = begun.map(
    (animation) => [animation, animation.startTime, animation.currentTime] as const,
  );
  // Just short of the end, at which a CSS transition would be thrown away.
  for (const animation of begun)
    animation.currentTime = leaving.has(animation) ? 0 : endOf(animation) - 0.01;
  const result = measure();
  for (const [animation, startTime, currentTime] of clocks) {
    // By its start, a running one loses none of the time that measuring took.
    if (startTime === null) animation.currentTime = currentTime;
    else animation.startTime = startTime;
  }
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
