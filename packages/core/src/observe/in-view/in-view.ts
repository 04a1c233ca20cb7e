import { observerSensor } from '../../sensor/observer';
import { sensorOverride } from '../../sensor/override';
import { assumedReading } from '../../sensor/reading';
import type { Reading, Sensor, SensorOptions } from '../../sensor/types';
import { checkOptions, readOption } from '../../shared/option';
import { parseTime } from '../../shared/parse';
import { OPTION_NAMES, sensorOptions } from './options';
import { trackInView, type Watcher } from './tracker';
import type { InViewHandle, InViewOptions } from './types';

interface Wanted extends SensorOptions {
  dwell: number | undefined;
  /** What is assumed, where there is no sensor. */
  fallback: boolean | undefined;
}

const availableSensor = (): Sensor | undefined =>
  sensorOverride() ?? (typeof IntersectionObserver === 'function' ? observerSensor : undefined);

const watcher: Watcher<Wanted> = {
  check: (element, options) => checkOptions(element, options, __DEV__ && OPTION_NAMES),

  want: (element, options) => ({
    ...sensorOptions(element, options),
    dwell: readOption(element, 'dwell', options.dwell, parseTime, __DEV__ && 'a time'),
    fallback: availableSensor() ? undefined : options.fallbackInView,
  }),

  observe(element, wanted, listener) {
    const { dwell, fallback } = wanted;
    const page = element.ownerDocument;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let last: Reading | undefined;
    let isReportedIn = false;
    let isStopped = false;
    const report = (reading: Reading): void => {
      isReportedIn = reading.inView;
      listener(reading);
    };
    const cancel = (): void => {
      clearTimeout(timer);
      timer = undefined;
    };
    const hear = (reading: Reading): void => {
      last = reading;
      if (!dwell || !reading.inView || isReportedIn) {
        cancel();
        report(reading);
      } else if (page.hidden) cancel();
      else timer ??= setTimeout(() => report(last as Reading), dwell);
    };
    const again = (): void => last && hear(last);
    const stopSensor = availableSensor()?.observe(element, wanted, hear);
    // Not at once, so that callbacks can use the handle.
    if (!stopSensor) queueMicrotask(() => isStopped || hear(assumedReading(fallback ?? true)));
    if (dwell) page.addEventListener('visibilitychange', again);
    return () => {
      isStopped = true;
      cancel();
      stopSensor?.();
      page.removeEventListener('visibilitychange', again);
    };
  },
};

/** Reports whether an element is in view. It hides and animates nothing. */
export const inView = (
  element: Element | null | undefined,
  options: InViewOptions = {},
): InViewHandle => trackInView(watcher, element, options);
