import { sensorOverride } from '../../sensor/override';
import type { Sensor } from '../../sensor/types';
import { type Length, parseLength } from '../../shared/margin';
import { readOption } from '../../shared/option';
import { type Parser, parseBoolean, parseShare, parseTime, quantity } from '../../shared/parse';
import { warnIfSeconds } from '../../shared/seconds';
import { isPlugin, presetNamed } from '../effects/lookup';
import { parsePose } from '../effects/parse-pose';
import type { Pose } from '../effects/pose';
import type { EffectPlugin, EffectTiming, PresetName } from '../effects/types';
import { DEFAULTS } from '../options/defaults';
import { parseCssEasing, parseInitial } from '../options/parsers';
import type { Initial, RevealOptions } from '../options/types';
import { expectedOf } from './expected';

export interface Values extends EffectTiming {
  effect: PresetName | Pose | EffectPlugin;
  stagger: number;
  distance: number;
  offset?: Length;
  threshold?: number;
  once: boolean;
  disabled?: boolean;
  initial: Initial;
}

/** The options of one element: checked, and with defaults applied. */
export interface MiniSettings extends Values {
  /** The options as given, for the callbacks. */
  options: RevealOptions;
  /** The test driver's, if it is installed. */
  sensor: Sensor | undefined;
  hasBadOption?: boolean;
}

function parseEffect(value: unknown, element: Element): Values['effect'] | undefined {
  if (isPlugin(value)) return value;
  if (typeof value !== 'string') return parsePose(value, element);
  // Markup gives a pose as JSON.
  return presetNamed(value) ?? parsePose(JSON.parse(value), element);
}

function parsePx(value: unknown): number | undefined {
  const [amount, unit] = quantity(value);
  return amount >= 0 && /^(px)?$/.test(unit) ? amount : undefined;
}

/** How each option is read. */
export const PARSERS: Record<keyof Values, Parser<unknown>> = {
  effect: parseEffect,
  duration: parseTime,
  delay: parseTime,
  stagger: parseTime,
  easing: parseCssEasing,
  distance: parsePx,
  offset: parseLength,
  threshold: parseShare,
  once: parseBoolean,
  disabled: parseBoolean,
  initial: parseInitial,
};

export function resolveMini(element: Element, options: RevealOptions): MiniSettings {
  const settings: MiniSettings = {
    ...DEFAULTS,
    ...(options.effect as Partial<EffectPlugin> | undefined)?.defaults,
    options,
    sensor: sensorOverride(),
  };
  for (const name of Object.keys(PARSERS) as (keyof Values)[]) {
    const value = readOption(
      element,
      name,
      options[name],
      PARSERS[name],
      __DEV__ && (() => expectedOf(name, options[name])),
    );
    if (value !== undefined) settings[name] = value as never;
    else if (options[name] != null) settings.hasBadOption = true;
  }
  if (__DEV__) warnIfSeconds(element, options);
  return settings;
}
