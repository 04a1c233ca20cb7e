import { sensorOverride } from '../../sensor/override';
import { observePlainly } from '../../sensor/plain';
import type { Reading, SensorOptions } from '../../sensor/types';
import { checkOptionsBy, type Expected, readOption, warnNotInMini } from '../../shared/option';
import { isFramed } from './framed';
import type { MiniInViewHandle, MiniInViewOptions } from './mini-types';
import { trackInView, type Watcher } from './tracker';
import type { InViewOptions } from './types';

const optionNames: (keyof MiniInViewOptions)[] = [
  'root',
  'rootMargin',
  'threshold',
  'once',
  'skip',
  'initialInView',
  'onChange',
  'onEnter',
  'onLeave',
  'onMeasure',
];

/** Checks IntersectionObserver's own options. The browser is the parser: it throws on a bad one. */
function nativeOptions(element: Element, options: InViewOptions): SensorOptions {
  const read = <Name extends 'root' | 'rootMargin' | 'threshold'>(
    name: Name,
    expected: Expected,
  ) => {
    const parse = (value: unknown): SensorOptions[Name] => {
      if (globalThis.IntersectionObserver) new IntersectionObserver(() => {}, { [name]: value });
      return value as SensorOptions[Name];
    };
    return readOption(element, name, options[name], parse, expected);
  };
  const root = read('root', __DEV__ && 'an element (./lite also takes a selector)');
  const rootMargin = read(
    'rootMargin',
    __DEV__ && 'in px or % (./lite also takes numbers and other units)',
  );
  return {
    root: root ?? (rootMargin && isFramed(element, options) ? element.ownerDocument : undefined),
    rootMargin,
    threshold: read('threshold', __DEV__ && '0 to 1 (./lite also takes a percentage)'),
  };
}

const watcher: Watcher<SensorOptions> = {
  check: (element, options) =>
    checkOptionsBy(__DEV__ && { optionNames, warnUnknown: warnNotInMini }, element, options),

  want: nativeOptions,

  observe(element, wanted, report) {
    const sensor = sensorOverride();
    if (sensor) return sensor.observe(element, wanted, report);
    if (globalThis.IntersectionObserver) return observePlainly(element, wanted, report);
    // With no observer everything is in view. Not at once, so that callbacks can use the handle.
    queueMicrotask(() => report({ inView: true, ratio: 1 } as Reading));
    return undefined;
  },
};

/** Reports whether an element is in view. It hides and animates nothing. */
export const inView = (
  element: Element | null | undefined,
  options: MiniInViewOptions = {},
): MiniInViewHandle => trackInView(watcher, element, options) as MiniInViewHandle;
