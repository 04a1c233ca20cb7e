import { scrolls } from '../../sensor/scrollers';
import type { SensorOptions } from '../../sensor/types';
import { formatMargin, MARGIN_HELP, parseMargin } from '../../shared/margin';
import { readOption } from '../../shared/option';
import { parseElement, parseShare, parseTime } from '../../shared/parse';
import { lineage } from '../../shared/tree';
import { isFramed } from './framed';
import type { InViewOptions } from './types';

export const OPTION_NAMES: (keyof InViewOptions)[] = [
  'root',
  'rootMargin',
  'scrollMargin',
  'threshold',
  'once',
  'skip',
  'initialInView',
  'fallbackInView',
  'trackVisibility',
  'delay',
  'dwell',
  'onChange',
  'onEnter',
  'onLeave',
  'onMeasure',
];

function parseThresholds(value: unknown): number[] | undefined {
  const shares = [value].flat().map(parseShare);
  return shares.includes(undefined) ? undefined : (shares as number[]);
}

const nearestScroller = (element: Element): Element | undefined =>
  (lineage(element) as Element[]).find(
    (node) => node !== element && node.nodeType === 1 && (scrolls(node, 'y') || scrolls(node, 'x')),
  );

/** Checks the options that the sensor takes. A senseless one is warned of and left out. */
export function sensorOptions(element: Element, options: InViewOptions): SensorOptions {
  const margin = (name: 'rootMargin' | 'scrollMargin'): string | undefined => {
    const sides = readOption(element, name, options[name], parseMargin, __DEV__ && MARGIN_HELP);
    return sides && formatMargin(sides);
  };
  const time = readOption(element, 'delay', options.delay, parseTime, __DEV__ && 'a time') ?? 0;
  const result: SensorOptions = {
    root: readOption(element, 'root', options.root, parseElement, __DEV__ && 'an element'),
    threshold: readOption(
      element,
      'threshold',
      options.threshold,
      parseThresholds,
      __DEV__ && '0 to 1',
    ),
    ...(options.trackVisibility && { trackVisibility: true, delay: Math.max(100, time) }),
  };
  const rootMargin = margin('rootMargin');
  const scrollMargin = margin('scrollMargin');
  const inFrame = isFramed(element, options);
  // Scroll margins are unreliable in a frame.
  const isNative = !inFrame && 'scrollMargin' in (globalThis.IntersectionObserver?.prototype ?? {});
  // A scroll margin covers the root as well, so only one of the two is ever passed on.
  if (scrollMargin && isNative) result.scrollMargin = scrollMargin;
  else {
    result.rootMargin = scrollMargin ?? rootMargin;
    if (scrollMargin) result.root ??= nearestScroller(element);
    if (inFrame && result.rootMargin) result.root ??= element.ownerDocument;
  }
  return result;
}
