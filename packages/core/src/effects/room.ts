import { AXES, framesOf, pageOf, positioned, spanOf } from '../sensor/geometry';
import { scrollRange } from '../sensor/scrollers';

/** A curve that leaves 0..1, and so carries the element beyond both ends of its travel. */
const OVERSHOOTS = /^[cl].*[( ](-|1\.|[2-9](?![\d.]*%))/;

/**
 * Measures how far an element can move before its scroller's area grows. The result, called once the
 * element is in its start pose, keeps the animation within that room, and returns any it adds.
 */
export function limitTravel(element: Element, box: DOMRect): (animation: Animation) => Animation[] {
  const fixed = positioned(element, /fixed/);
  const frames = framesOf(element).filter((frame) => !fixed || frame !== pageOf(element));
  const limits = AXES.map((axis) => {
    const span = frames
      .map((frame) => spanOf(frame, axis, box))
      .find(({ overflow }) => overflow !== 'visible');
    const room =
      span && /auto|scroll/.test(span.overflow)
        ? Math.max(0, span.end + span.ahead - span.to)
        : Infinity;
    const sign = span?.sign ?? 1;
    const side = axis === 'y' ? (sign > 0 ? 'bottom' : 'top') : sign > 0 ? 'right' : 'left';
    return { room, sign, side } as const;
  });
  const travel = (): { room: number; sign: number; by: number }[] => {
    const posed = element.getBoundingClientRect();
    return limits.map(({ room, sign, side }) => ({
      room,
      sign,
      by: sign * (posed[side] - box[side]),
    }));
  };

  return (animation) => {
    if (!travel().some(({ room, by }) => room < by * (by > 0 ? 1.25 : -0.15))) return [];
    // Overshoot and perspective both swing wide of the path between the two poses.
    const effect = animation.effect as KeyframeEffect;
    if (OVERSHOOTS.test(effect.getTiming().easing as string))
      effect.updateTiming({ easing: 'ease-out' });
    effect.setKeyframes(
      effect
        .getKeyframes()
        .map((frame) =>
          frame.transform
            ? { ...frame, transform: `${frame.transform}`.replace(/perspective\(\w+\) /, '') }
            : frame,
        ),
    );
    const [y, x] = travel().map(({ room, sign, by }) => sign * Math.min(0, room - by));
    // WebKit keeps the area of the pose just measured until it lays the page out without it.
    animation.cancel();
    scrollRange(pageOf(element), 'x');
    animation.play();
    const back: Keyframe = { offset: 0, translate: `${x}px ${y}px`, composite: 'add' };
    return x || y ? [element.animate([back], effect.getTiming())] : [];
  };
}
