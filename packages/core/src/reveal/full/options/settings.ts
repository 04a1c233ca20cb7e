import { sensorOverride } from '../../../sensor/override';
import type { Sensor } from '../../../sensor/types';
import {
  type Length,
  MARGIN_HELP,
  parseLength,
  parseMargin,
  type Sides,
} from '../../../shared/margin';
import { type Expected, readOption } from '../../../shared/option';
import {
  type Parser,
  parseBoolean,
  parseElement,
  parseShare,
  parseTime,
} from '../../../shared/parse';
import { warnIfSeconds } from '../../../shared/seconds';
import { parseEffect } from '../../effects/keyframes';
import { presets } from '../../effects/presets';
import type { EffectPlugin } from '../../effects/types';
import { DEFAULTS } from '../../options/defaults';
import { easingHelp, parseEasing } from '../../options/easings';
import { BOOLEAN, INITIAL, parseInitial, TIME } from '../../options/parsers';
import type { Initial, RevealOptions } from '../../options/types';
import type { PlaySettings } from '../effects/playback';
import {
  EDGES,
  parseClasses,
  parseDelay,
  parseDisabled,
  parseDistance,
  parseMedia,
  parsePlacement,
  parseReset,
  parseRoot,
  parseSensor,
  rootOf,
} from './parsers';

/** The options of one element: checked, with defaults and matching `media` applied. */
export interface Settings extends PlaySettings {
  /** The merged options as given, for the callbacks. */
  options: RevealOptions;
  root: Element | Document | null;
  margin: Sides | undefined;
  threshold: number;
  offset: Length | undefined;
  anchor: Element | undefined;
  /** How far down the element its edge is, and how far down the root its line: 0, 0.5 or 1. */
  edge: number;
  line: number;
  once: boolean;
  reset: 'any' | 'before';
  exit: boolean;
  initial: Initial;
  classes: RevealOptions['classes'];
  sensor: Sensor | undefined;
  hasBadOption: boolean;
  /** Whether it is disabled just now. Bad input disables it too. */
  isDisabled(): boolean;
}

export function resolveSettings(element: Element, given: RevealOptions): Settings {
  let options = given;
  let isBad = false;
  const read = <Value>(
    name: keyof RevealOptions,
    parse: Parser<Value>,
    expected: Expected,
  ): Value | undefined => {
    if (options[name] == null) return undefined;
    const value = readOption(element, name, options[name], parse, expected);
    isBad ||= value === undefined;
    return value;
  };

  options = Object.assign(
    {},
    given,
    ...(read('media', parseMedia, __DEV__ && 'options by media query') ?? []),
  );
  if (__DEV__) warnIfSeconds(element, options);
  const effectHelp =
    __DEV__ &&
    ((): string =>
      `a pose, keyframes or one of ${Object.keys({ ...presets, ...options.effects }).join(', ')}`);
  const effect =
    read('effect', (value) => parseEffect(value, element, options.effects), effectHelp) ??
    DEFAULTS.effect;
  const { defaults } = effect as Partial<EffectPlugin>;
  const [edge = 0, line = 1] =
    read(
      'anchorPlacement',
      parsePlacement,
      __DEV__ && `two of ${EDGES.join(', ')}, as in top-bottom`,
    ) ?? [];
  const disabled = read(
    'disabled',
    parseDisabled,
    __DEV__ && 'a boolean, a media query or a function',
  );

  return {
    options,
    effect,
    edge,
    line,
    duration:
      read('duration', parseTime, __DEV__ && TIME) ?? defaults?.duration ?? DEFAULTS.duration,
    delay: read('delay', parseDelay, __DEV__ && `${TIME}, or a range of two`) ?? [
      DEFAULTS.delay,
      DEFAULTS.delay,
    ],
    easing:
      read('easing', parseEasing, __DEV__ && easingHelp) ?? defaults?.easing ?? DEFAULTS.easing,
    distance:
      read('distance', parseDistance, __DEV__ && 'a CSS length') ?? `${DEFAULTS.distance}px`,
    stagger: read('stagger', parseTime, __DEV__ && TIME) ?? DEFAULTS.stagger,
    root: rootOf(
      element,
      options.root === null ? null : read('root', parseRoot, __DEV__ && 'an ancestor'),
    ),
    margin: read('rootMargin', parseMargin, __DEV__ && MARGIN_HELP),
    threshold: read('threshold', parseShare, __DEV__ && '0 to 1, or a percentage') ?? 0,
    offset: read('offset', parseLength, __DEV__ && 'a length'),
    anchor: read('anchor', parseElement, __DEV__ && 'an element'),
    once: read('once', parseBoolean, __DEV__ && BOOLEAN) ?? DEFAULTS.once,
    reset: read('reset', parseReset, __DEV__ && 'any or before') ?? 'any',
    exit: read('exit', parseBoolean, __DEV__ && BOOLEAN) ?? false,
    initial:
      read('initial', parseInitial, __DEV__ && INITIAL) ?? defaults?.initial ?? DEFAULTS.initial,
    classes: read('classes', parseClasses, __DEV__ && 'class names for hidden, animating or shown'),
    sensor: sensorOverride() ?? read('sensor', parseSensor, __DEV__ && 'a sensor'),
    hasBadOption: isBad,
    isDisabled() {
      try {
        return isBad || !!disabled?.();
      } catch (error) {
        console.error(error);
        isBad = true;
        return true;
      }
    },
  };
}
