import { observerSensor } from '../../sensor/observer';
import { sensorOverride } from '../../sensor/override';
import { assumedReading } from '../../sensor/reading';
import { ratiosOf } from '../../sensor/threshold';
import type { Reading, Sensor, SensorOptions } from '../../sensor/types';
import { checkOptions, readOption } from '../../shared/option';
import { parseTime } from '../../shared/parse';
import { safely, warn } from '../../shared/report';
import { applyChange } from '../../shared/update';
import { OPTION_NAMES, sensorOptions } from './options';
import type { InViewHandle, InViewOptions } from './types';

const availableSensor = (): Sensor | undefined =>
  sensorOverride() ?? (typeof IntersectionObserver === 'function' ? observerSensor : undefined);

/** Reports whether an element is in view. It hides and animates nothing. */
export function inView(
  element: Element | null | undefined,
  initialOptions: InViewOptions = {},
): InViewHandle {
  let options = initialOptions;
  let latest: Reading | undefined;
  /** How many thresholds were reached at the last report. */
  let level: number | undefined;
  let cleanUp: unknown;
  let active: SensorOptions | undefined;
  let stop: (() => void) | undefined;
  let destroyed = typeof document === 'undefined';

  const runCleanUp = (): void => {
    const run = cleanUp;
    cleanUp = undefined;
    if (typeof run === 'function') safely(run as () => void);
  };

  function report(target: Element, reading: Reading): void {
    const before = level;
    const { inView: now, ratio } = reading;
    const reached = ratiosOf(active?.threshold).filter((least) => ratio >= least);
    level = now ? reached.length || 1 : 0;
    latest = reading;
    if (now && options.once) sync();
    if (before === undefined) safely(options.onMeasure, target, reading);
    // Only an element that was taken to be in view all along changes by being found out of it.
    const wasAssumed = initialOptions?.initialInView && options.initialInView;
    const isChange = before === undefined ? now || wasAssumed : level !== before;
    if (!destroyed && isChange) safely(options.onChange, target, reading);
    if (!destroyed && now && !before) cleanUp = safely(options.onEnter, target, reading);
    if (destroyed || !now) runCleanUp();
    if (!destroyed && !now && before) safely(options.onLeave, target, reading);
  }

  function observe(target: Element, wanted: SensorOptions): () => void {
    const page = target.ownerDocument;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let last: Reading | undefined;
    const cancel = (): void => {
      clearTimeout(timer);
      timer = undefined;
    };
    const hear = (reading: Reading): void => {
      const dwell = readOption(target, 'dwell', options.dwell, parseTime, 'a time');
      last = reading;
      if (!dwell || !reading.inView || level) {
        cancel();
        report(target, reading);
      } else if (page.hidden) cancel();
      else timer ??= setTimeout(() => report(target, last as Reading), dwell);
    };
    const again = (): void => last && hear(last);
    const stopSensor = availableSensor()?.observe(target, wanted, hear);
    if (!stopSensor) {
      // Not at once, so that callbacks can use the handle.
      queueMicrotask(
        () => active === wanted && hear(assumedReading(options.fallbackInView ?? true)),
      );
    }
    if (options.dwell) page.addEventListener('visibilitychange', again);
    return () => {
      cancel();
      stopSensor?.();
      page.removeEventListener('visibilitychange', again);
    };
  }

  /** Starts, restarts or stops observing, to match the options. */
  function sync(): void {
    options = checkOptions(element, options, OPTION_NAMES);
    const wanted =
      !element || destroyed || options.skip || (options.once && level)
        ? undefined
        : {
            ...sensorOptions(element, options),
            // A change in either of these also starts afresh.
            dwell: options.dwell,
            fallback: availableSensor() ? undefined : options.fallbackInView,
          };
    const key = (value: SensorOptions | undefined): string =>
      JSON.stringify({ ...value, root: !value });
    if (wanted?.root === active?.root && key(wanted) === key(active)) return;
    stop?.();
    active = wanted;
    stop = wanted && observe(element as Element, wanted);
  }

  if (!destroyed && element?.nodeType !== 1) {
    warn(undefined, 'target', element, 'an element');
    destroyed = true;
  }
  sync();

  return {
    get inView() {
      return level === undefined ? options.initialInView : level > 0;
    },
    get reading() {
      return latest;
    },
    update(change) {
      options = applyChange(options, change);
      sync();
    },
    destroy() {
      destroyed = true;
      sync();
      runCleanUp();
    },
  };
}
