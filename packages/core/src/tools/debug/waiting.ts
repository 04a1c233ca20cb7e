import type { Position } from '../../machine/standing';
import { visibleStart } from '../../reveal/effects/keyframes';
import type { Live } from '../../reveal/full/item/live';
import type { Settings } from '../../reveal/full/options/settings';
import { sightMargin } from '../../reveal/full/trigger/margins';
import type { Item } from '../../reveal/item';
import { linesAround } from '../../reveal/trigger/lines';
import { awaitsImage, SLIVER, sightOf } from '../../reveal/trigger/sight';
import { framesOf, isRendered } from '../../sensor/geometry';
import { isTransparent, undisplayedAround } from './concealment';
import { asFullSettings } from './find-item';
import { findGradientAncestor } from './gradient';
import type { Finding } from './types';

/** The element whose position is the trigger. */
export const subjectOf = (element: Element, { anchor }: Settings): Element =>
  anchor && isRendered(anchor) ? anchor : element;

/** The nearest frame that lets none of an element through. */
function findBlocker(element: Element, settings: Settings): Element | undefined {
  const frames = framesOf(element, settings.root);
  return frames.find((frame) => {
    const margin = frame === frames.at(-1) ? sightMargin(settings) : undefined;
    return sightOf(element, frame, margin) !== 'inside';
  });
}

/** A line stops counting where the scrolling ends. */
const toScroll = (distance: number, room: number): number =>
  Math.max(1, Math.round(Math.min(distance, room)));

/** The trigger has decided that the element waits. This measures what it is waiting for. */
function measureWait(element: Element, settings: Settings, position: Position): Finding {
  const culprit = subjectOf(element, settings);
  const around = linesAround(culprit, settings);
  const blocker =
    position === 'ahead' || position === 'passed' ? findBlocker(culprit, settings) : undefined;
  const outOfSight: Finding = { reason: 'out-of-sight', culprit: blocker };
  if (blocker && !around.some(({ scroller }) => scroller === blocker)) return outOfSight;

  for (const lines of around) {
    const { shortBy, beyondBy, span } = lines;
    if (position !== 'departing' && shortBy > -SLIVER && span.ahead >= 1)
      return { reason: 'short-of-line', culprit, lines, px: toScroll(shortBy, span.ahead) };
    if (position !== 'approaching' && beyondBy > -SLIVER && span.behind >= 1)
      return { reason: 'behind-reader', culprit, lines, px: toScroll(beyondBy, span.behind) };
  }
  return blocker ? outOfSight : { reason: 'pending' };
}

function findWaitBy(element: Element, settings: Settings, position: Position | undefined): Finding {
  const { effect, sensor } = settings;
  // Another sensor's word stands, whatever the layout is.
  if (sensor) return { reason: 'pending' };
  if (!isRendered(element)) return { reason: 'no-box', culprit: undisplayedAround(element) };
  if (effect && !visibleStart(effect) && !isTransparent(element))
    return { reason: 'shown-by-css', style: `opacity: ${getComputedStyle(element).opacity}` };
  const gradient = findGradientAncestor(element);
  if (gradient) return gradient;
  if (!position) return { reason: 'pending' };
  if (awaitsImage(element)) return { reason: 'awaiting-image' };
  return measureWait(element, settings, position);
}

/** Why a live item is still hidden. */
export const findWait = (element: Element, live: Live, isPaused: boolean): Finding =>
  isPaused ? { reason: 'paused' } : findWaitBy(element, live.settings, live.standing.position);

/** Why an item of the small engine is still hidden. Its lines are those of the full engine. */
export const findMiniWait = (item: Item): Finding =>
  findWaitBy(item.element, asFullSettings(item), sightOf(item.element));
