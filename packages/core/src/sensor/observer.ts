import { motionAround, onMove } from './motion';
import { progressOf } from './reading';
import { observeBox } from './svg';
import { excessOf, ratiosOf, rootBoundsOf } from './threshold';
import type { Reading, Sensor } from './types';
import { velocityOf } from './velocity';

/** The default sensor: IntersectionObservers, pooled by options. */
export const observerSensor: Sensor = {
  observe(element, options, listener) {
    const ratios = ratiosOf(options.threshold);
    let stopped = false;
    let stopFollowing: (() => void) | undefined;

    const [stop, refresh] = observeBox(
      element,
      { ...options, threshold: [0, ...ratios] },
      (entry) => {
        const { width, height, bottom } = entry.boundingClientRect;
        const root = rootBoundsOf(entry);
        const excess = excessOf(entry);
        const { isIntersecting } = entry;
        const ratio = isIntersecting ? Math.min(1, entry.intersectionRatio * excess) : 0;
        const motion = motionAround(element);
        const reading: Reading = {
          inView:
            isIntersecting &&
            ratio >= Math.min(...ratios) &&
            (!options.trackVisibility || (entry as { isVisible?: boolean }).isVisible !== false),
          ratio,
          progress: height + width && progressOf(bottom - root.top, height, root.height),
          velocity: velocityOf(motion, performance.now()),
          direction: motion.direction,
          entry,
        };
        // The platform measures a threshold against the element alone, so it may never report one
        // that is larger than the root. Such an element is measured again whenever something moves.
        stopFollowing?.();
        if (isIntersecting && excess > 1 && ratios.some(Boolean)) {
          stopFollowing = onMove(element, refresh);
        }
        return () => stopped || listener(reading);
      },
    );
    const stopMoves = onMove(element);

    return () => {
      stopped = true;
      stop();
      stopMoves();
      stopFollowing?.();
    };
  },
};
