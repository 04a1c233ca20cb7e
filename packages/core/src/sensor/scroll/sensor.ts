import { observerSensor } from '../observer';
import type { Reading, Sensor } from '../types';
import { follow } from './follow';

/**
 * A sensor that also reads on each frame while the element moves. `inView`, `ratio` and `entry`
 * are the observer's, so margins and thresholds mean what they always do.
 */
export const scrollSensor: Sensor = {
  observe(element, options, listener) {
    let observed: Reading | undefined;
    let followed: Reading | undefined;
    const send = (): void => {
      if (!observed || !followed) return;
      const { progress, velocity, direction } = followed;
      listener({ ...observed, progress, velocity, direction });
    };
    // A document is the default root of a reveal, and says nothing about which scroller moves.
    const root = options.root?.nodeType === 1 ? options.root : undefined;
    const stopFollowing = follow(element, { root }, (reading) => {
      followed = reading;
      send();
    });
    const stopObserving = observerSensor.observe(element, options, (reading) => {
      observed = reading;
      send();
    });
    return () => {
      stopFollowing();
      stopObserving();
    };
  },
};
