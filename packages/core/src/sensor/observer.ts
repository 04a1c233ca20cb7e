import { motionAround, onMove, velocityOf } from './motion';
import { observeShared } from './pool';
import { progressOf } from './reading';
import type { Reading, Sensor } from './types';

/** Whether a ratio has reached a threshold. Layout rounding leaves a whole box just under 1. */
export const reaches = (ratio: number, threshold: number): boolean => ratio > threshold - 0.002;

/** The default sensor: IntersectionObservers, pooled by options. */
export const observerSensor: Sensor = {
  observe(element, options, listener) {
    // Not every engine observes the shapes inside an SVG.
    const target = (element as SVGElement).ownerSVGElement ?? element;
    const thresholds = [options.threshold ?? 0].flat();
    let stopped = false;
    let stopFollowing: (() => void) | undefined;

    const [stop, refresh] = observeShared(
      target,
      { ...options, threshold: [0, ...thresholds] },
      (entry) => {
        const { boundingClientRect: box, intersectionRect: part, isIntersecting } = entry;
        // There are no root bounds across origins.
        const root = entry.rootBounds ?? new DOMRect(0, 0, innerWidth, innerHeight);
        const room = Math.min(box.width, root.width) * Math.min(box.height, root.height);
        const ratio = isIntersecting
          ? room
            ? Math.min(1, (part.width * part.height) / room)
            : 1
          : 0;
        const motion = motionAround(target);
        const reading: Reading = {
          inView:
            isIntersecting &&
            reaches(ratio, Math.min(...thresholds)) &&
            (!options.trackVisibility || (entry as { isVisible?: boolean }).isVisible !== false),
          ratio,
          progress:
            box.height + box.width && progressOf(box.bottom - root.top, box.height, root.height),
          velocity: velocityOf(motion, performance.now()),
          direction: motion.direction,
          entry,
        };
        // The platform measures a threshold against the element alone, so it may never report one
        // that is larger than the root. Such an element is measured again whenever something moves.
        stopFollowing?.();
        if (isIntersecting && room < box.width * box.height && thresholds.some(Boolean)) {
          stopFollowing = onMove(target, refresh);
        }
        return () => stopped || listener(reading);
      },
    );
    const stopMoves = onMove(target);

    return () => {
      stopped = true;
      stop();
      stopMoves();
      stopFollowing?.();
    };
  },
};
