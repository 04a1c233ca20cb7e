import { parseEffect } from '../../reveal/effects/keyframes';
import { isPlugin } from '../../reveal/effects/lookup';
import type { FromTo, PresetName } from '../../reveal/effects/types';
import { easingHelp, parseEasing } from '../../reveal/options/easings';
import type { FollowOptions } from '../../sensor/scroll/follow';
import { formatMargin, parseLength } from '../../shared/margin';
import { checkOptions, readOption } from '../../shared/option';
import { parseBoolean, parseElement } from '../../shared/parse';
import { progressOptions } from '../track/options';
import type { ScrubOptions } from './types';

export interface ScrubSettings extends FollowOptions {
  effect: PresetName | Keyframe[];
  subject: Element;
  easing: string;
  distance: string;
  essential: boolean;
}

const OPTION_NAMES: (keyof ScrubOptions)[] = [
  'root',
  'axis',
  'range',
  'subject',
  'easing',
  'distance',
  'essential',
];

function parseScrubEffect(value: unknown): ScrubSettings['effect'] | undefined {
  const effect = parseEffect((value as FromTo).to ? { from: {}, ...(value as object) } : value);
  return effect && !isPlugin(effect) ? effect : undefined;
}

/** Checks the input. Without a usable effect and subject there is nothing to do. */
export function resolveSettings(
  element: Element,
  given: unknown,
  unchecked: ScrubOptions,
): ScrubSettings | undefined {
  const options = checkOptions(element, unchecked, OPTION_NAMES);
  const { subject: driver, easing, distance, essential } = options;
  const effect = readOption(
    element,
    'effect',
    given ?? '',
    parseScrubEffect,
    'keyframes or a preset',
  );
  const subject = readOption(element, 'subject', driver ?? element, parseElement, 'an element');
  if (!effect || !subject) return undefined;
  const progress = progressOptions(subject, options);
  return {
    ...progress,
    effect,
    subject,
    // A preset starts transparent, and must be readable long before it leaves.
    range: progress.range ?? (typeof effect === 'string' ? 'entry' : 'cover'),
    easing: readOption(element, 'easing', easing, parseEasing, easingHelp()) ?? 'linear',
    distance: formatMargin([
      readOption(element, 'distance', distance, parseLength, 'a length') ?? [24, 0],
    ]),
    essential: !!readOption(element, 'essential', essential, parseBoolean, 'true or false'),
  };
}
