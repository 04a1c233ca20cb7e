import { warnThat } from '../../shared/report';
import { isPlugin } from '../effects/lookup';
import type { EffectPlugin } from '../effects/types';
import type { Initial } from '../options/types';
import { GROUP_MARK } from './variables';

let hasWarned = false;

function warnOfMissingStylesheet(element: Element): void {
  const isMarked = element.closest(`[data-reveal-initial=load],[${GROUP_MARK}]`);
  if (hasWarned || !isMarked || getComputedStyle(element).getPropertyValue('--reveal-entrance'))
    return;
  hasWarned = true;
  warnThat(element, 'initial', 'load', 'needs @sightline/core/entrance.css, and acts as "auto"');
}

/** An element with an animation of its own fades by a transition. */
const isOfEntrance = (animation: Animation): boolean =>
  /^reveal-/.test((animation as CSSAnimation).animationName) ||
  (animation as CSSTransition).transitionProperty === 'opacity';

/** The gauge is on a view timeline, and never ends. */
const isTimed = ({ timeline }: Animation): boolean => timeline === document.timeline;

/** The stylesheet's fade counts as the largest contentful paint, where a script's would not. */
const isFirstPaintDue = (): boolean =>
  !document.hidden && !performance.getEntriesByType('paint').length;

/**
 * What entrance.css is playing on an element, as an effect that carries it on. Ask before writing a
 * state, which ends the stylesheet's part, and play the result before the next paint.
 */
export function entranceOf(
  element: Element,
  { initial, effect }: { initial: Initial; effect: unknown },
  isUnpainted?: boolean,
): EffectPlugin | undefined {
  if (initial !== 'load' || !element.getAnimations) return undefined;
  if (__DEV__) warnOfMissingStylesheet(element);
  // What nobody has seen yet was mounted on the client, and plays from script.
  if (isUnpainted && (isPlugin(effect) || !isFirstPaintDue())) return undefined;
  const animations = element.getAnimations().filter(isOfEntrance);
  if (!animations.some(isTimed)) return undefined;
  const clocks = animations.map((animation) => [animation, animation.startTime] as const);

  return {
    play(_element, _timing, signal) {
      // This has the browser cancel them. Started again they are the script's, whatever rule matches.
      element.getAnimations();
      for (const [animation, startTime] of clocks) {
        if (startTime === null) animation.play();
        else animation.startTime = startTime;
        signal.addEventListener('abort', () => animation.cancel());
      }
      return animations.filter(isTimed);
    },
  };
}
