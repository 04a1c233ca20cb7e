import { type CleanUp, cleanUpAll } from '../../reveal/effects/clips';
import type { EffectPlugin } from '../../reveal/effects/types';
import { fitKeyframes } from '../../reveal/room/fit-keyframes';
import { prefersReducedMotion } from '../../shared/conditions';
import { runSteps, type Steps } from '../../shared/scheduler';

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

/** The keyframes of the page's animations. They exist only while those are not suspended. */
function* keyframesOf(box: HTMLElement): Steps<Keyframe[]> {
  resume(box);
  yield 'read';
  const frames = cssAnimations(box).flatMap(({ effect }) =>
    (effect as KeyframeEffect).getKeyframes(),
  );
  yield 'write';
  suspend(box);
  return frames
    .map(({ computedOffset: _, ...frame }) => frame)
    .sort((a, b) => Number(a.offset) - Number(b.offset));
}

function* playInRoom(
  box: HTMLElement,
  cleanUps: CleanUp[],
  onStart: (animations: Animation[]) => void,
): Steps {
  const frames = yield* keyframesOf(box);
  yield 'read';
  const { restraint } = yield* fitKeyframes(frames, 'linear', box, cleanUps);
  // The page's keyframes cannot be cut, so where there is no room for them the box stays in place.
  const own = restraint && getComputedStyle(box).transform;
  const still = own ? { transform: [own, own] } : null;
  yield 'write';
  resume(box);
  yield 'read';
  const ends = cssAnimations(box).map(endOf).filter(Number.isFinite);
  yield 'write';
  // The engine cancels what it is given, which would undo a `forwards` fill. It gets a clock.
  onStart(ends.map((end) => box.animate(still, end)));
}

/** Plays the animation that the page's CSS gives an element, within the room rule. */
export const pageAnimation: EffectPlugin = {
  play: (box, _, signal) =>
    new Promise((resolve) => {
      const cleanUps: CleanUp[] = [];
      signal.onabort = () => cleanUpAll(cleanUps);
      cleanUps.push(runSteps(playInRoom(box as HTMLElement, cleanUps, resolve), () => resolve([])));
    }),
};
