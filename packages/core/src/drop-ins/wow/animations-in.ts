import { STATE } from '../../reveal/marks';
import { schedule } from '../../shared/scheduler';

export const effectOf = (animation: Animation): KeyframeEffect =>
  animation.effect as KeyframeEffect;

/** In ms from its start. `Infinity` if it repeats for ever. */
export const endOf = (animation: Animation): number =>
  effectOf(animation).getComputedTiming().endTime as number;

/** Whether an animation is running, and will end by itself. */
export const isUnderWay = (animation: Animation): boolean =>
  animation.playState === 'running' && Number.isFinite(endOf(animation));

/** Whether an animation is one that the page's CSS gives a box itself. */
export const isOwn = (animation: Animation, box: Element): boolean =>
  'animationName' in animation &&
  effectOf(animation).target === box &&
  !effectOf(animation).pseudoElement;

/** What has been found in this read phase. */
let byBox: Map<Element, Animation[]> | undefined;

/**
 * The animations on and in a box, but for those of boxes inside it. Call it in the read phase. To ask
 * one element costs as much as to ask the document, so the document is asked, once.
 */
export function animationsIn(box: Element): Animation[] {
  if (!byBox) {
    byBox = new Map();
    schedule('write', () => {
      byBox = undefined;
    });
    for (const animation of document.getAnimations()) {
      const owner = effectOf(animation).target?.closest(`[${STATE}]`);
      if (!owner) continue;
      const found = byBox.get(owner) ?? [];
      found.push(animation);
      byBox.set(owner, found);
    }
  }
  return byBox.get(box) ?? [];
}
