import { effectName, isPlugin, presetNamed } from './lookup';
import type { Effect, EffectPlugin, FromTo, PresetName } from './types';

/** An effect once checked. Keyframes all have an offset. */
export type ResolvedEffect = PresetName | Keyframe[] | EffectPlugin | false;

const TRANSFORMS = /^(transform|translate|rotate|scale)$/;

const stylesOf = (frame: Keyframe): string[] =>
  Object.keys(frame).filter((key) => !/^(offset|easing|composite)$/.test(key));

export function parseEffect(
  value: unknown,
  named: Record<string, Effect> = {},
): ResolvedEffect | undefined {
  let effect = value;
  if (typeof effect === 'string') {
    const name = effectName(effect);
    const key = Object.hasOwn(named, effect)
      ? effect
      : Object.keys(named).find((own) => effectName(own) === name);
    const known = key ? parseEffect(named[key]) : presetNamed(name);
    if (key || known) return known;
    effect = /^(false|none)$/.test(name) ? false : JSON.parse(effect);
  }
  if (effect === false || isPlugin(effect)) return effect;
  if (typeof effect !== 'object') return undefined;
  const { from, to } = effect as Partial<FromTo>;
  const given = from ? [{ ...from, offset: 0 }, ...(to ? [to] : [])] : (effect as Keyframe[]);
  if (typeof KeyframeEffect !== 'function') return 'fade';
  // The browser spaces the keyframes out, and drops what it cannot animate.
  const frames = new KeyframeEffect(null, given).getKeyframes().map(
    // A lone keyframe is where the element starts, not where it ends.
    ({ computedOffset, ...frame }, _, all) => ({ ...frame, offset: all[1] ? computedOffset : 0 }),
  );
  return frames.some((frame) => stylesOf(frame).length) ? frames : undefined;
}

/** The start of an effect that only repaints, which is safe to wait in and needs no hiding. */
export function visibleStart(effect: ResolvedEffect): Keyframe | undefined {
  const first = Array.isArray(effect) ? effect[0] : undefined;
  return first &&
    Number(first.opacity) !== 0 &&
    stylesOf(first).every((key) => /color|background|shadow|filter|opacity|fill|stroke/i.test(key))
    ? first
    : undefined;
}

/** Whether an effect that is hidden while it waits is visible from its very first frame. */
export const startsOpaque = (effect: ResolvedEffect): boolean =>
  Array.isArray(effect) && !visibleStart(effect) && Number(effect[0]?.opacity) !== 0;

export const movesBox = (frames: Keyframe[]): boolean =>
  frames.some((frame) => Object.keys(frame).some((key) => TRANSFORMS.test(key)));

export const withoutMovement = (frames: Keyframe[]): Keyframe[] =>
  frames.map((frame) =>
    Object.fromEntries(Object.entries(frame).filter(([key]) => !TRANSFORMS.test(key))),
  );
