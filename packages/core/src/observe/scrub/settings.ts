import { parseEffect } from '../../reveal/effects/keyframes';
import { isPlugin } from '../../reveal/effects/lookup';
import type { Pose } from '../../reveal/effects/pose';
import type { FromTo, PresetName } from '../../reveal/effects/types';
import { easingHelp, parseEasing } from '../../reveal/options/easings';
import type { FollowOptions } from '../../sensor/scroll/follow';
import type { Edges } from '../../sensor/scroll/range';
import { formatMargin, parseLength } from '../../shared/margin';
import { checkOptions, readOption } from '../../shared/option';
import { parseBoolean, parseElement } from '../../shared/parse';
import { progressOptions } from '../track/options';
import { parseRange } from '../track/parse-range';
import type { ScrubOptions } from './types';

export interface ScrubSettings extends FollowOptions {
  effect: PresetName | Pose | Keyframe[];
  subject: Element;
  range: Edges;
  easing: string;
  distance: string;
  essential: boolean;
}

const OPTION_NAMES: (keyof ScrubOptions)[] = [
  'root',
  'axis',
  'range',
  'clamp',
  'subject',
  'easing',
  'distance',
  'essential',
];

function parseScrubEffect(value: unknown, element: Element): ScrubSettings['effect'] | undefined {
  const effect = parseEffect(
    (value as FromTo).to ? { from: {}, ...(value as object) } : value,
    element,
  );
  return effect && !isPlugin(effect) ? effect : undefined;
}

/** Whether an effect brings its element in: a preset, or a pose that travels. A lone keyframe need not. */
export const isEntrance = (effect: ScrubSettings['effect']): boolean =>
  typeof effect === 'string' || 'x' in effect || 'y' in effect;

/** Checks the input. Without a usable effect and subject there is nothing to do. */
export function resolveSettings(
  element: Element,
  given: unknown,
  unchecked: ScrubOptions,
): ScrubSettings | undefined {
  const options = checkOptions(element, unchecked, __DEV__ && OPTION_NAMES);
  const { subject: driver, easing, distance, essential } = options;
  const effect = readOption(
    element,
    'effect',
    given ?? '',
    parseScrubEffect,
    __DEV__ && 'keyframes, a pose or a preset',
  );
  const subject = readOption(
    element,
    'subject',
    driver ?? element,
    parseElement,
    __DEV__ && 'an element',
  );
  if (!effect || !subject) return undefined;
  const progress = progressOptions(subject, options);
  return {
    ...progress,
    effect,
    subject,
    // An entrance must be over, and its content readable, long before it leaves.
    range: progress.range ?? (parseRange(isEntrance(effect) ? 'entry' : 'cover') as Edges),
    easing: readOption(element, 'easing', easing, parseEasing, __DEV__ && easingHelp()) ?? 'linear',
    distance: formatMargin([
      readOption(element, 'distance', distance, parseLength, __DEV__ && 'a length') ?? [24, 0],
    ]),
    essential: !!readOption(
      element,
      'essential',
      essential,
      parseBoolean,
      __DEV__ && 'true or false',
    ),
  };
}
