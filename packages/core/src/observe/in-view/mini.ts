import { sensorOverride } from '../../sensor/override';
import { observePlainly } from '../../sensor/plain';
import type { Reading, SensorOptions } from '../../sensor/types';
import { checkOptionsBy, readOption, warnNotInMini } from '../../shared/option';
import type { MiniInViewHandle, MiniInViewOptions } from './mini-types';
import { trackInView, type Watcher } from './tracker';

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

/** Reads one of IntersectionObserver's own options. The browser is the parser: it throws on a bad one. */
const readNative = <Value>(element: Element, name: string, value: unknown, expected: string) =>
  readOption(
    element,
    name,
    value,
    () => {
      if (globalThis.IntersectionObserver) new IntersectionObserver(() => {}, { [name]: value });
      return value as Value;
    },
    expected,
  );

const watcher: Watcher<SensorOptions> = {
  check: (element, options) =>
    checkOptionsBy({ optionNames, warnUnknown: warnNotInMini }, element, options),

  want: (element, { root, rootMargin, threshold }) => ({
    root: readNative(element, 'root', root, 'an element'),
    rootMargin: readNative(
      element,
      'rootMargin',
      typeof rootMargin === 'number' ? `${rootMargin}px` : rootMargin,
      'in px or %',
    ),
    threshold: readNative(element, 'threshold', threshold, '0 to 1'),
  }),

  observe(element, wanted, report) {
    if (sensorOverride()) return sensorOverride()?.observe(element, wanted, report);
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
