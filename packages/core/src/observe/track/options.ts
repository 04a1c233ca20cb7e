import type { FollowOptions } from '../../sensor/scroll/follow';
import { readOption } from '../../shared/option';
import { clean, parseElement } from '../../shared/parse';
import type { ProgressOptions, TrackOptions } from './types';

export const OPTION_NAMES: (keyof TrackOptions)[] = [
  'root',
  'axis',
  'range',
  'throttle',
  'triggerOnLoad',
  'cssVariable',
  'onEnter',
  'onProgress',
  'onLeave',
];

/** The value of an option that takes one of a few words. */
const readWord = <Word extends string>(
  element: Element,
  name: string,
  value: unknown,
  words: Word[],
): Word | undefined =>
  readOption(element, name, value, () => words.find((w) => w === clean(value)), words.join(' or '));

/** Checks what progress is measured against. A senseless option is warned of and left out. */
export const progressOptions = (
  element: Element,
  { root, axis, range }: ProgressOptions,
): FollowOptions => ({
  root: root === null ? root : readOption(element, 'root', root, parseElement, 'an element'),
  axis: readWord(element, 'axis', axis, ['x', 'y']) ?? 'y',
  range: readWord(element, 'range', range, ['cover', 'entry', 'contain', 'exit']),
});
