import { sensorOverride } from '../../sensor/override';
import { canFollow, follow } from '../../sensor/scroll/follow';
import type { Reading } from '../../sensor/types';
import { checkOptions, readOption } from '../../shared/option';
import { parseTime } from '../../shared/parse';
import { safely, warn } from '../../shared/report';
import { applyChange, same } from '../../shared/update';
import { OPTION_NAMES, progressOptions } from './options';
import type { TrackHandle, TrackOptions } from './types';
import { keepVariable, parseVariable } from './variable';

/** Reports an element's progress through its scroller, with velocity and direction. */
export function track(
  target: Element | null | undefined,
  initialOptions: TrackOptions = {},
): TrackHandle {
  const element = target as HTMLElement;
  let options = initialOptions;
  let first: Reading | undefined;
  let latest: Reading | undefined;
  let sent: Reading | undefined;
  let throttle: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let variable: string | undefined;
  let restore: (() => void) | undefined;
  let following: unknown[] | undefined;
  let stop: (() => void) | undefined;
  let destroyed = typeof document === 'undefined';

  function call(name: 'onEnter' | 'onProgress' | 'onLeave'): void {
    if (!destroyed) safely(options[name], element, latest as Reading);
  }

  function write(): void {
    if (variable && latest) element.style.setProperty(variable, `${latest.progress}`);
  }

  /** Sends any unsent reading, and holds the next ones back for the throttle's time. */
  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (destroyed || sent === latest) return;
    sent = latest;
    if (throttle) timer = setTimeout(flush, throttle);
    call('onProgress');
  }

  function report(reading: Reading): void {
    const crossed = reading.inView !== !!latest?.inView;
    latest = reading;
    write();
    if (crossed && reading.inView) call('onEnter');
    if (crossed || !timer) flush();
    if (crossed && !reading.inView) call('onLeave');
  }

  function hear(reading: Reading): void {
    first ??= reading;
    // Each step of a scroller makes a new direction object, and a layout shift does not.
    if (options.triggerOnLoad !== false || reading.direction !== first.direction) report(reading);
  }

  /** Matches the options, and restarts only what they changed. */
  function sync(): void {
    if (destroyed) return;
    options = checkOptions(element, options, __DEV__ && OPTION_NAMES);
    throttle = readOption(element, 'throttle', options.throttle, parseTime, __DEV__ && 'a time');
    const given = options.cssVariable || undefined;
    const name = readOption(
      element,
      'cssVariable',
      given,
      parseVariable,
      __DEV__ && 'true or a --name',
    );
    if (name !== variable) {
      restore?.();
      variable = name;
      restore = name ? keepVariable(element, name, write) : undefined;
      write();
    }
    const wanted = progressOptions(element, options);
    // A range is a new pair of lists each time.
    const values = Object.values(wanted).flat(2);
    if (same(values, following)) return;
    following = values;
    stop?.();
    stop =
      sensorOverride()?.observe(element, wanted, report) ??
      (canFollow() ? follow(element, wanted, hear) : undefined);
  }

  if (!destroyed && target?.nodeType !== 1) {
    if (__DEV__) warn(undefined, 'target', target, 'an element');
    destroyed = true;
  }
  sync();

  return {
    get reading() {
      return latest;
    },
    update(change) {
      options = applyChange(options, change);
      sync();
    },
    destroy() {
      if (destroyed) return;
      destroyed = true;
      clearTimeout(timer);
      stop?.();
      restore?.();
    },
  };
}
