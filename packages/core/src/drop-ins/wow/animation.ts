import { type CleanUp, cleanUpAll } from '../../reveal/effects/clips';
import { movesBox } from '../../reveal/effects/keyframes';
import type { EffectPlugin } from '../../reveal/effects/types';
import { fitKeyframes } from '../../reveal/room/fit-keyframes';
import { prefersReducedMotion } from '../../shared/conditions';
import { runSteps, type Steps } from '../../shared/scheduler';
import { animationsIn, effectOf, endOf, isOwn } from './animations-in';

/** The inline `animation-name` that each waiting element had of its own. */
const ownNames = new WeakMap<Element, string>();

/** The page's animations that each box has played, or is playing. */
const played = new WeakMap<Element, Animation[]>();

export const hasPlayed = (box: Element): boolean => played.has(box);

/** Keeps the page's animation from running. Its class is in the markup, so it would be spent at load. */
export function suspend(box: HTMLElement): void {
  const { animationName } = box.style;
  // A carousel's copy of a waiting element comes with our `none`.
  ownNames.set(box, animationName === 'none' ? '' : animationName);
  box.style.animationName = 'none';
}

/** Suspends a waiting box again if the page has undone that, and says whether it had. */
export function keepSuspended(box: HTMLElement): boolean {
  const isUndone = ownNames.has(box) && box.style.animationName !== 'none';
  if (isUndone) suspend(box);
  return isUndone;
}

function resume(box: HTMLElement): void {
  box.style.animationName = ownNames.get(box) ?? box.style.animationName;
  ownNames.delete(box);
}

function skip(animation: Animation): void {
  if (/idle|finished/.test(animation.playState)) return;
  if (endOf(animation) < Infinity) animation.finish();
  else if (prefersReducedMotion()) animation.cancel();
}

/** Puts the page's animation at its end, as an element may need its last keyframe to be seen. */
export function skipToEnd(box: HTMLElement): void {
  resume(box);
  for (const animation of box.getAnimations?.() ?? []) if (isOwn(animation, box)) skip(animation);
}

/** Like `skipToEnd`, but a box that has played is spared the search through every animation. */
export function finish(box: HTMLElement): void {
  if (hasPlayed(box)) played.get(box)?.forEach(skip);
  else skipToEnd(box);
}

const keyframesOf = (effects: KeyframeEffect[]): Keyframe[] =>
  effects
    .flatMap((effect) => effect.getKeyframes())
    .map(({ computedOffset: _, ...frame }) => frame)
    .sort((a, b) => Number(a.offset) - Number(b.offset));

/**
 * Makes room for the page's animations. Their keyframes cannot be cut, so where there is none it
 * returns some that keep the box in place.
 */
function* makeRoomFor(
  box: HTMLElement,
  animations: Animation[],
  cleanUps: CleanUp[],
): Steps<PropertyIndexedKeyframes | null> {
  const effects = animations.map(effectOf);
  const frames = keyframesOf(effects);
  if (!movesBox(frames)) return null;

  // The room is measured from the box at rest. To suspend the animations would mean making them twice.
  function aimAt(target: Element | null): void {
    for (const effect of effects) effect.target = target;
  }
  yield 'write';
  aimAt(null);
  cleanUps.push(() => aimAt(box));
  yield 'read';
  const { restraint } = yield* fitKeyframes(frames, 'linear', box, cleanUps);
  const own = restraint && getComputedStyle(box).transform;
  yield 'write';
  aimAt(box);
  return own ? { transform: [own, own] } : null;
}

function* playInRoom(
  box: HTMLElement,
  cleanUps: CleanUp[],
  onStart: (animations: Animation[]) => void,
): Steps {
  resume(box);
  yield 'read';
  const animations = animationsIn(box).filter((animation) => isOwn(animation, box));
  const ends = animations.map(endOf).filter(Number.isFinite);
  played.set(box, animations);
  const still = yield* makeRoomFor(box, animations, cleanUps);
  yield 'write';
  // The engine cancels what it is given, which would undo a `forwards` fill, so it gets a clock.
  // One that holds nothing spends its time in a delay, which costs no frames.
  onStart(ends.map((end) => box.animate(still, still ? end : { delay: end })));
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
