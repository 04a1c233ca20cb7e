import { clean } from '../../shared/parse';
import { presets } from './presets';
import type { EffectPlugin, PresetName } from './types';

export const isPlugin = (effect: unknown): effect is EffectPlugin =>
  !!(effect as Partial<EffectPlugin>).play;

/** Case does not matter in a name, nor whether a hyphen, a space or `_` parts its words. */
export const effectName = (value: unknown): string => clean(value).replace(/[\s_]+/g, '-');

export function presetNamed(value: unknown): PresetName | undefined {
  const name = effectName(value);
  return Object.hasOwn(presets, name) ? (name as PresetName) : undefined;
}
