import { ratiosOf } from '../../sensor/threshold';
import type { Reading, SensorOptions } from '../../sensor/types';
import { safely, warn, warnThat } from '../../shared/report';
import { applyChange } from '../../shared/update';
import type { InViewHandle, InViewOptions } from './types';

/** What differs between `inView` on the small entry and on the others. */
export interface Watcher<Wanted extends SensorOptions> {
  /** Warns of options that it does not know. */
  check(element: Element | null | undefined, options: InViewOptions): InViewOptions;
  /** What there is to measure. A change in any of it starts the observing afresh. */
  want(element: Element, options: InViewOptions): Wanted;
  observe(
    element: Element,
    wanted: Wanted,
    listener: (reading: Reading) => void,
  ): (() => void) | undefined;
}

function warnIfBoxless(element: Element): void {
  if (getComputedStyle(element).display !== 'contents') return;
  warnThat(
    element,
    'display',
    'contents',
    'gives it no box, so it is never in view (watch a child)',
  );
}

/** Turns a watcher's readings into callbacks and a handle. */
export function trackInView<Wanted extends SensorOptions>(
  { check, want, observe }: Watcher<Wanted>,
  element: Element | null | undefined,
  initialOptions: InViewOptions,
): InViewHandle {
  let options = initialOptions;
  let latest: Reading | undefined;
  /** How many thresholds were reached at the last report. */
  let level: number | undefined;
  let cleanUp: unknown;
  let active: Wanted | undefined;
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
    if (__DEV__ && !now) warnIfBoxless(target);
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

  /** Starts, restarts or stops observing, to match the options. */
  function sync(): void {
    options = check(element, options);
    const isIdle = !element || destroyed || options.skip || (options.once && level);
    const wanted = isIdle ? undefined : want(element, options);
    const key = (value: Wanted | undefined): string => JSON.stringify({ ...value, root: !value });
    if (wanted?.root === active?.root && key(wanted) === key(active)) return;
    stop?.();
    active = wanted;
    const target = element as Element;
    stop = wanted && observe(target, wanted, (reading) => report(target, reading));
  }

  if (!destroyed && element?.nodeType !== 1) {
    if (__DEV__) warn(undefined, 'target', element, 'an element');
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
