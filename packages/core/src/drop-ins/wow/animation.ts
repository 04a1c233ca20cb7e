import { type CleanUp, cleanUpAll } from '../../reveal/effects/clips';
import { holdFor } from '../../reveal/effects/hold';
import type { EffectPlugin } from '../../reveal/effects/types';
import { fitKeyframes } from '../../reveal/room/fit-keyframes';
import { prefersReducedMotion } from '../../shared/conditions';
import { runSteps, type Steps } from '../../shared/scheduler';
import { animationsIn, endOf, isOwn } from './animations-in';
import { hasRoom, keyframesOf, type Room, roomsOf, scrollBack } from './room';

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

/** Starts the page's animations, and returns them in the read phase. */
function* begin(box: HTMLElement): Steps<Animation[]> {
  yield 'write';
  resume(box);
  yield 'read';
  return animationsIn(box).filter((animation) => isOwn(animation, box));
}

/** Makes room for the page's keyframes from the box at rest, and starts its animations again. */
function* beginWithRoom(
  box: HTMLElement,
  frames: Keyframe[],
  atRest: Room[],
  cleanUps: CleanUp[],
): Steps<Animation[]> {
  yield 'write';
  suspend(box);
  yield 'read';
  const { restraint } = yield* fitKeyframes(frames, 'linear', box, cleanUps);
  const { transform } = getComputedStyle(box);
  const animations = yield* begin(box);
  yield 'write';
  // They cannot be cut, so with no room the box stays in place. Chromium would rank a CSS animation
  // that began after this hold above it, until the next frame.
  if (restraint) cleanUps.push(holdFor(box, { transform }));
  yield 'read';
  yield* scrollBack(atRest);
  yield 'read';
  return animations;
}

function* playInRoom(
  box: HTMLElement,
  cleanUps: CleanUp[],
  onStart: (animations: Animation[]) => void,
): Steps {
  yield 'read';
  const atRest = roomsOf(box);
  const first = yield* begin(box);
  const frames = keyframesOf(first);
  const animations = hasRoom(box, first, frames, atRest)
    ? first
    : yield* beginWithRoom(box, frames, atRest, cleanUps);
  played.set(box, animations);
  const ends = animations.map(endOf).filter(Number.isFinite);
  yield 'write';
  // The engine cancels what it is given, which would undo a `forwards` fill, so it gets a clock.
  // That spends its time in a delay, which costs no frames.
  onStart(ends.map((end) => box.animate(null, { delay: end })));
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
