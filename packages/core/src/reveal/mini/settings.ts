import { sensorOverride } from '../../sensor/override';
import type { Sensor } from '../../sensor/types';
import { readOption } from '../../shared/option';
import { type Parser, parseBoolean, parseTime, quantity } from '../../shared/parse';
import { warnIfSeconds } from '../../shared/seconds';
import { isPlugin, presetNamed } from '../effects/lookup';
import type { EffectPlugin, EffectTiming, PresetName } from '../effects/types';
import { DEFAULTS } from '../options/defaults';
import { BOOLEAN, INITIAL, parseCssEasing, parseInitial, TIME } from '../options/parsers';
import type { Initial, RevealOptions } from '../options/types';

interface Values extends EffectTiming {
  effect: PresetName | EffectPlugin;
  stagger: number;
  distance: number;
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

const parseEffect = (value: unknown): Values['effect'] | undefined =>
  isPlugin(value) ? value : presetNamed(value);

function parsePx(value: unknown): number | undefined {
  const [amount, unit] = quantity(value);
  return amount >= 0 && /^(px)?$/.test(unit) ? amount : undefined;
}

/** How each option is read, and what would do in place of a senseless value. */
export const READERS: Record<keyof Values, [parse: Parser<unknown>, expected: string]> = {
  effect: [parseEffect, 'a preset or an imported effect'],
  duration: [parseTime, TIME],
  delay: [parseTime, TIME],
  stagger: [parseTime, TIME],
  easing: [parseCssEasing, 'a CSS easing'],
  distance: [parsePx, 'a length in px'],
  once: [parseBoolean, BOOLEAN],
  disabled: [parseBoolean, BOOLEAN],
  initial: [parseInitial, INITIAL],
};

export function resolveMini(element: Element, options: RevealOptions): MiniSettings {
  const settings: MiniSettings = {
    ...DEFAULTS,
    ...(options.effect as Partial<EffectPlugin> | undefined)?.defaults,
    options,
    sensor: sensorOverride(),
  };
  for (const name of Object.keys(READERS) as (keyof Values)[]) {
    const value = readOption(element, name, options[name], ...READERS[name]);
    if (value !== undefined) settings[name] = value as never;
    else if (options[name] != null) settings.hasBadOption = true;
  }
  warnIfSeconds(element, options.duration);
  return settings;
}
