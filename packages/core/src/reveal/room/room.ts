import { pageOf } from '../../sensor/geometry';
import { scrollRange } from '../../sensor/scrollers';
import type { Steps } from '../../shared/scheduler';
import type { Preset } from '../effects/presets';
import { type Area, areasAround, roomIn } from './area';

/** A curve that leaves 0..1, and so carries the element beyond both ends of its travel. */
const OVERSHOOTS = /^[cl].*[( ](-|1\.|[2-9](?![\d.]*%))/;

/** How far overshoot and perspective can swing beyond a travel: forwards, and back past its end. */
const SWING_ON = 1.25;
const SWING_BACK = 0.15;

/** An area that an element might reach the end of, and how far off that end is at rest. */
export interface Limit {
  area: Area;
  room: number;
}

/** A generous bound on how far a preset carries an edge. A distance not in px has none. */
function reachOf(preset: Preset, distance: string, { axis }: Area, box: DOMRect): number {
  const { bySize, scale, rotateX, rotateY } = preset;
  const size = axis === 'x' ? box.width : box.height;
  const unit = bySize ? size : /^[\d.]+px$/.test(distance) ? parseFloat(distance) : Infinity;
  const turning = rotateX || rotateY ? Math.max(box.width, box.height) : 0;
  return SWING_ON * ((preset[axis] ? unit : 0) + (scale ? size / 4 : 0) + turning);
}

/** The limits that an effect may run into. Keyframes that are no preset may go anywhere. */
export function findLimits(
  element: Element,
  preset: Preset | undefined,
  distance: string,
): Limit[] {
  const box = element.getBoundingClientRect();
  if (!box.width) return [];
  return areasAround(element)
    .map((area) => ({ area, room: roomIn(area, element) }))
    .filter(
      ({ area, room }) => !preset || reachOf(preset, distance, area, box) > Math.max(0, room),
    );
}

/** How far the element's present pose has carried it towards a limit. */
const advanceOn = (element: Element, { area, room }: Limit): number => room - roomIn(area, element);

/** Whether an element, now in its start pose, will cross a limit on its way. */
export function willCross(element: Element, limit: Limit): boolean {
  const advance = advanceOn(element, limit);
  return Math.max(0, limit.room) < advance * (advance > 0 ? SWING_ON : -SWING_BACK);
}

/** WebKit keeps the area of a pose that was measured, until it lays the page out without it. */
export function* forgetPose(element: Element, animation: Animation): Steps {
  animation.cancel();
  yield 'read';
  scrollRange(pageOf(element), 'x');
  yield 'write';
  animation.play();
}

/** Shortens an animation's travel to the room there is. It returns any animation that it adds. */
export function* cutTravel(
  element: Element,
  animation: Animation,
  limits: Limit[],
): Steps<Animation[]> {
  const effect = animation.effect as KeyframeEffect;
  if (OVERSHOOTS.test(effect.getTiming().easing as string))
    effect.updateTiming({ easing: 'ease-out' });
  const flatten = (frame: Keyframe): Keyframe =>
    frame.transform
      ? { ...frame, transform: `${frame.transform}`.replace(/perspective\(\w+\) /, '') }
      : frame;
  effect.setKeyframes(effect.getKeyframes().map(flatten));

  yield 'read';
  const back = { x: 0, y: 0 };
  for (const limit of limits) {
    const excess = Math.max(0, advanceOn(element, limit) - Math.max(0, limit.room));
    back[limit.area.axis] = -limit.area.span.sign * excess;
  }

  yield 'write';
  yield* forgetPose(element, animation);
  if (!back.x && !back.y) return [];
  const frame: Keyframe = { offset: 0, translate: `${back.x}px ${back.y}px`, composite: 'add' };
  const frames = effect.getKeyframes();
  // One effect cannot start a property twice.
  if (frames.some((each) => each.translate)) return [element.animate([frame], effect.getTiming())];
  // Apart, one of the two would run on Chromium's compositor, and could start a frame after the other.
  effect.setKeyframes([frame, ...frames]);
  return [];
}
