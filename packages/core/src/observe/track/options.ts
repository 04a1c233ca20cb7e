import type { FollowOptions } from '../../sensor/scroll/follow';
import type { Axis } from '../../sensor/scrollers';
import { readOption } from '../../shared/option';
import { clean, parseBoolean, parseElement } from '../../shared/parse';
import { parseRange, RANGE_HELP } from './parse-range';
import type { ProgressOptions, TrackOptions } from './types';

export const OPTION_NAMES: (keyof TrackOptions)[] = [
  'root',
  'axis',
  'range',
  'clamp',
  'throttle',
  'triggerOnLoad',
  'cssVariable',
  'onEnter',
  'onProgress',
  'onLeave',
];

const parseAxis = (value: unknown): Axis | undefined =>
  (['x', 'y'] as const).find((axis) => axis === clean(value));

/** Checks what progress is measured against. A senseless option is warned of and left out. */
export const progressOptions = (
  element: Element,
  { root, axis, range, clamp }: ProgressOptions,
): FollowOptions => ({
  root:
    root === null ? root : readOption(element, 'root', root, parseElement, __DEV__ && 'an element'),
  axis: readOption(element, 'axis', axis, parseAxis, __DEV__ && 'x or y') ?? 'y',
  range: readOption(element, 'range', range, parseRange, __DEV__ && RANGE_HELP),
  clamp: !!readOption(element, 'clamp', clamp, parseBoolean, __DEV__ && 'true or false'),
});
